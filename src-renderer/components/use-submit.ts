import { reactive } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';

export interface Submission {
  isBusy: boolean;
  /** Why the last try failed. */
  failure: string | undefined;
  submit: () => Promise<void>;
}

/** A dialog's one action. `work` resolves to false if the user backs out, as of a save dialog; else `done` follows. */
export function useSubmit(work: () => Promise<unknown>, done: () => void): Submission {
  const state: Submission = reactive({
    isBusy: false,
    failure: undefined,
    async submit(): Promise<void> {
      Object.assign(state, { isBusy: true, failure: undefined });
      try {
        if ((await work()) !== false) done();
      } catch (error) {
        state.failure = messageOf(error);
      } finally {
        state.isBusy = false;
      }
    },
  });
  return state;
}
