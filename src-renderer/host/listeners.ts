export class Listeners<T> {
  readonly #all = new Set<(value: T) => void>();

  /** Returns the function that removes it. */
  readonly add = (listener: (value: T) => void): (() => void) => {
    this.#all.add(listener);
    return () => void this.#all.delete(listener);
  };

  /** Each in a microtask of its own, so that one that throws does not keep the news from the rest. */
  readonly tell = (value: T): void => {
    for (const listener of this.#all) queueMicrotask(() => listener(value));
  };
}
