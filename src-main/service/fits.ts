import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function fitsHandlers(_workspace: Workspace): Handlers<'fits'> {
  return {};
}
