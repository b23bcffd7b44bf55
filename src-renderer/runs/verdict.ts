import { type Ref, shallowRef, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import { host } from '../host/index.ts';
import type { Reading } from './draft.ts';

export type Verdict =
  { points: number; notes?: string[]; complaint?: never } | { points?: never; notes?: never; complaint: string };

/** What the service says of the form, asked again at every keystroke. A late answer to an old question is dropped. */
export function useVerdict(reading: Readonly<Ref<Reading>>): Ref<Verdict | null> {
  const verdict = shallowRef<Verdict | null>(null);

  async function ask(): Promise<void> {
    const asked = reading.value;
    const answer = asked.mistake
      ? { complaint: asked.mistake.message }
      : await host.api.runs
          .check({ request: asked.request })
          .catch((error: unknown) => ({ complaint: messageOf(error) }));
    if (asked === reading.value) verdict.value = answer;
  }

  watch(reading, ask);
  host.onConnection((isConnected) => {
    if (isConnected) void ask();
  });
  void ask();
  return verdict;
}
