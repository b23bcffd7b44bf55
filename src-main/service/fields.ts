import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function fieldsHandlers(_workspace: Workspace): Handlers<'fields'> {
  return {};
}
