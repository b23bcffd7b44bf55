<!-- Opens the export dialog; so do the `e` key and the menu, while its view shows. -->
<script setup lang="ts">
import type { Figure } from '../../src-shared/figures/figure.ts';
import type { ViewName } from '../../src-shared/host.ts';

defineProps<{ view: ViewName; figure: () => Figure | Promise<Figure>; disabled?: boolean }>();
</script>

<template>
  <button type="button" :disabled>Export…</button>
</template>
