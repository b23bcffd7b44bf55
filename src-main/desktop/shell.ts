import type { ServiceEvent } from '../../src-shared/api/service-events.ts';

/** What the desktop app asks of the operating system. Electron provides it; tests stand in for it. */
export interface Shell {
  /** Loads a fresh page, for this library. */
  showLibrary(path: string, recent: string[]): void;
  sendEvent(event: ServiceEvent): void;
  /** On the taskbar, from 0 to 1. Null hides it. */
  showProgress(fraction: number | null): void;
  /** Returns the function that lets the machine sleep again. */
  stayAwake(): () => void;
  notify(title: string, body: string): void;
  showError(message: string): Promise<void>;
  confirm(question: string, detail: string, action: string): Promise<boolean>;
  /** Undefined if the user cancels. */
  chooseLibrary(purpose: 'open' | 'new'): Promise<string | undefined>;
  chooseSavePath(suggestion: string): Promise<string | undefined>;
  exit(): void;
}
