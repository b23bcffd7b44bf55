import { type Ref, ref, watch } from 'vue';

/** A ref whose value, plain JSON, outlives the page. */
export function remembered<T>(name: string, initial: T): Ref<T> {
  const key = `nusselt.${name}`;
  const value = ref(read(key) ?? initial) as Ref<T>;
  watch(value, (current) => localStorage.setItem(key, JSON.stringify(current)), { deep: true });
  return value;
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return null;
  }
}
