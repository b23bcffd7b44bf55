/** Single-key shortcuts. They rest while the user types or a dialog is open. */
import { onScopeDispose, shallowReactive } from 'vue';
import type { ViewName } from '../../src-shared/transport/host.ts';

export interface Shortcut {
  /** As in `KeyboardEvent.key`. */
  key: string;
  label: string;
  run: (event: KeyboardEvent) => unknown;
}

export interface ShortcutGroup {
  scope: ViewName | 'everywhere';
  shortcuts: Shortcut[];
}

export const shortcutGroups = shallowReactive(new Set<ShortcutGroup>());

/** The shortcuts work while the view shows, for as long as the calling component lives. */
export function useViewKeys(scope: ShortcutGroup['scope'], shortcuts: Shortcut[]): void {
  const group = { scope, shortcuts };
  shortcutGroups.add(group);
  onScopeDispose(() => shortcutGroups.delete(group));
}

export function shortcutsIn(scope: ShortcutGroup['scope']): Shortcut[] {
  return [...shortcutGroups].filter((group) => group.scope === scope).flatMap(({ shortcuts }) => shortcuts);
}

function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('input:is([type=radio], [type=range], [type=checkbox])')) return /^(Arrow| $|Home|End)/.test(key);
  if (target.matches('button, summary, a')) return key === 'Enter' || key === ' ';
  return target.matches('input, select, textarea');
}

export function dispatchShortcut(event: KeyboardEvent, view: ViewName): void {
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  if (event.defaultPrevented || isChord || document.querySelector('dialog[open]')) return;
  if (belongsToControl(event)) {
    // Esc leaves a field, so that the keys are shortcuts again.
    if (event.key === 'Escape') (event.target as HTMLElement).blur();
    return;
  }
  const shortcut = [...shortcutsIn(view), ...shortcutsIn('everywhere')].find(({ key }) => key === event.key);
  if (!shortcut) return;
  event.preventDefault();
  void shortcut.run(event);
}
