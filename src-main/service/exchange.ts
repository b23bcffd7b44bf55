import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function exchangeHandlers(_workspace: Workspace): Handlers<'exchange'> {
  return {};
}
