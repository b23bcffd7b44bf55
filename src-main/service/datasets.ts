import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function datasetsHandlers(_workspace: Workspace): Handlers<'datasets'> {
  return {};
}
