import { h, render } from 'vue';
import LockedOut from './LockedOut.vue';

let holder: HTMLElement | undefined;

/** Covers the workbench, which can do nothing without the server's token. */
export function showLockedOut(isShown: boolean): void {
  if (isShown) holder ??= document.body.appendChild(document.createElement('div'));
  if (holder) render(isShown ? h(LockedOut) : null, holder);
}
