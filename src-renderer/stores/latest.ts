import { type Ref, ref, type ShallowRef, shallowRef, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';

export interface Latest<Result> {
  result: ShallowRef<Result | null>;
  error: Ref<string | null>;
  /** False once the result or the error answers the current request. */
  isPending: Ref<boolean>;
  retry: () => void;
}

/**
 * Answers a changing request, one load at a time. Requests made meanwhile are skipped but for the last, so answers
 * come in order, no backlog builds up, and the last answer is always to the current request.
 */
export function useLatest<Request, Result>(
  request: () => Request | null,
  load: (request: Request) => Promise<Result>,
): Latest<Result> {
  const result = shallowRef<Result | null>(null);
  const error = ref<string | null>(null);
  const isPending = ref(false);
  let asked = 0;

  async function refresh(): Promise<void> {
    asked++;
    if (isPending.value) return;
    isPending.value = true;
    for (let answered = 0; answered !== asked;) {
      answered = asked;
      const current = request();
      try {
        result.value = current === null ? null : await load(current);
        error.value = null;
      } catch (cause) {
        result.value = null;
        error.value = messageOf(cause);
      }
    }
    isPending.value = false;
  }

  watch(() => JSON.stringify(request()), refresh, { immediate: true });
  return { result, error, isPending, retry: () => void refresh() };
}
