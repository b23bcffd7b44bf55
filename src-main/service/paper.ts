import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function paperHandlers(_workspace: Workspace): Handlers<'paper'> {
  return {};
}
