import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function catalogHandlers(_workspace: Workspace): Handlers<'catalog'> {
  return {};
}
