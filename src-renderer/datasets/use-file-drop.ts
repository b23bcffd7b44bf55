import { onScopeDispose, ref, type Ref } from 'vue';

/** Makes the whole window a drop target. Tells whether files are being held over it. */
export function useFileDrop(receive: (files: File[]) => void): Ref<boolean> {
  const isOver = ref(false);
  const listening = new AbortController();
  // Entering an element comes before leaving the last, so only a count tells when the window is left.
  let depth = 0;

  function on(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle?: (transfer: DataTransfer) => void): void {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      handle?.(event.dataTransfer);
      isOver.value = depth > 0;
    };
    addEventListener(type, listener, { signal: listening.signal });
  }

  on('dragenter', () => depth++);
  on('dragover');
  on('dragleave', () => (depth = Math.max(depth - 1, 0)));
  on('drop', ({ files }) => {
    depth = 0;
    receive([...files]);
  });
  onScopeDispose(() => listening.abort());
  return isOver;
}
