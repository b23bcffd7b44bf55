/** The library's figures, and the one that is open. Every change is saved at once, and can be undone. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import type { SavedFigure } from '../../src-shared/api/figures.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { checkDocument } from '../../src-shared/figures/document/file.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from '../stores/changes.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { withValue, type Path } from './edits.ts';

interface History {
  past: FigureDocument[];
  future: FigureDocument[];
}

/** Changes to one setting that follow each other within this time are undone together. */
const TYPING_MS = 1500;

export const useEditor = defineStore('editor', () => {
  const workbench = useWorkbench();
  /** Newest first. */
  const all = shallowRef<SavedFigure[]>([]);
  const deleted = shallowRef<SavedFigure[]>([]);
  const isLoaded = ref(false);
  const chosen = remembered<number | null>('editor.figure', null);
  /** By figure: what the library does not have yet. It outlasts a lost connection. */
  const unsaved = shallowRef<ReadonlyMap<number, FigureDocument>>(new Map());
  const failure = ref<string>();
  const histories = shallowRef<ReadonlyMap<number, History>>(new Map());
  let lastEdit = { setting: '', time: 0 };
  /** Readings and savings take turns, so that a list that was read earlier never replaces what was saved later. */
  let turns: Promise<unknown> = Promise.resolve();

  const figure = computed(() => all.value.find(({ id }) => id === chosen.value) ?? all.value.at(0));
  const documentOf = ({ id, document }: SavedFigure): FigureDocument => unsaved.value.get(id) ?? document;
  const document = computed(() => figure.value && documentOf(figure.value));
  const history = computed(() => histories.value.get(figure.value?.id ?? 0) ?? { past: [], future: [] });

  function inTurn(work: () => Promise<void>): Promise<void> {
    const turn = turns.then(work);
    turns = turn.catch(() => undefined);
    return turn;
  }

  const load = (): Promise<void> =>
    inTurn(async () => {
      const lists = await Promise.all(
        [false, true].map((areDeleted) => host.api.figures.list({ deleted: areDeleted })),
      );
      [all.value, deleted.value] = lists.map((list) => list.reverse());
      isLoaded.value = true;
    });

  const flush = (): Promise<void> =>
    inTurn(async () => {
      failure.value = undefined;
      for (const [id, sent] of unsaved.value) {
        try {
          const saved = await host.api.figures.save({ id, document: sent });
          all.value = all.value.map((each) => (each.id === id ? saved : each));
          unsaved.value = new Map([...unsaved.value].filter(([, latest]) => latest !== sent));
        } catch (error) {
          failure.value = `Not saved yet: ${messageOf(error)}`;
        }
      }
    });

  function become(next: FigureDocument, { past, future }: History): void {
    if (!figure.value) return;
    histories.value = new Map(histories.value).set(figure.value.id, { past, future });
    unsaved.value = new Map(unsaved.value).set(figure.value.id, next);
    void flush();
  }

  /** Throws if the result is no document. `setting` names what is being typed in. */
  function replace(changed: unknown, setting = ''): void {
    if (!document.value) return;
    const next = checkDocument(changed, '');
    const isTyping = setting !== '' && setting === lastEdit.setting && Date.now() - lastEdit.time < TYPING_MS;
    lastEdit = { setting, time: Date.now() };
    become(next, { past: isTyping ? history.value.past : [...history.value.past, document.value], future: [] });
  }

  function set(path: Path, value: unknown): void {
    const setting = Array.isArray(value) && typeof value.at(0) === 'object' ? '' : [figure.value?.id, ...path].join();
    try {
      replace(withValue(document.value, path, value), setting);
    } catch (cause) {
      // The field that is typed in says where the mistake is.
      throw new Error(
        messageOf(cause).replace(/^(?:[^“]*: )?“(?:\w+\.)?(\w+)” /, (_, key) =>
          key === path.at(-1) ? 'It ' : `The ${key} `,
        ),
        { cause },
      );
    }
  }

  function travel(from: keyof History): void {
    const { past, future } = history.value;
    const target = history.value[from].at(-1);
    if (!target || !document.value) return;
    lastEdit = { setting: '', time: 0 };
    const now = document.value;
    become(
      target,
      from === 'past'
        ? { past: past.slice(0, -1), future: [...future, now] }
        : { past: [...past, now], future: future.slice(0, -1) },
    );
  }

  async function open(saved: Promise<SavedFigure>): Promise<void> {
    const { id } = await saved;
    await load();
    chosen.value = id;
    workbench.show('figures');
  }

  const add = (fresh: FigureDocument): Promise<void> => open(host.api.figures.save({ document: fresh }));
  const restore = (id: number): Promise<void> => open(host.api.figures.restore({ id }));

  async function remove(id: number): Promise<void> {
    await flush();
    const { name } = await host.api.figures.remove({ id });
    await load();
    workbench.notify(`Deleted “${name}”.`, { label: 'Undo', run: () => restore(id) });
  }

  onLibraryChange(['figures'], load);
  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(flush().then(load));
  });
  addEventListener('beforeunload', (event) => {
    if (failure.value && host.kind === 'browser') event.preventDefault();
  });

  return {
    ...{ all, deleted, isLoaded, chosen, unsaved, failure, figure, document, history },
    ...{ documentOf, replace, set, add, remove, restore },
    undo: (): void => travel('past'),
    redo: (): void => travel('future'),
  };
});
