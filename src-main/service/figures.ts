import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function figuresHandlers(_workspace: Workspace): Handlers<'figures'> {
  return {};
}
