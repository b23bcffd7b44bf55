<script setup lang="ts" generic="T extends string | number | boolean">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: T; label: string; title?: string }[] }>();
const choice = defineModel<T>();
const group = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="String(option.value)" :title="option.title">
      <input v-model="choice" type="radio" :name="group" :value="option.value" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}

label {
  position: relative;
  display: grid;
  flex: auto;
  place-items: center;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--muted);
  white-space: nowrap;
}

/* Real radio buttons, unseen, bring the arrow keys and screen readers along. */
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}

label:has(:checked) {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--text);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
