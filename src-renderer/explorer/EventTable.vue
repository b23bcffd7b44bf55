<script setup lang="ts">
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import CurveSwatch from './CurveSwatch.vue';
import { useExplorer } from './explorer.ts';

const COLUMNS = (['ra', 'pr', 'alpha', 'nu'] as const).map((name) => QUANTITIES[name]);

const explorer = useExplorer();
</script>

<template>
  <div class="panel scroll">
    <table aria-label="Events">
      <thead class="muted">
        <tr>
          <th>Branch</th>
          <th>Event</th>
          <th v-for="{ symbol } in COLUMNS" :key="symbol">{{ symbol }}</th>
          <th>Frequency</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ curve, event } in explorer.events"
          :key="event.id"
          class="selectable"
          tabindex="0"
          :aria-current="event.id === explorer.eventId"
          @focus="explorer.eventId = event.id"
          @click="explorer.eventId = event.id"
        >
          <td class="truncate"><CurveSwatch :curve /> {{ curve.label }}</td>
          <td>{{ EVENT_NAMES[event.type] }}</td>
          <td v-for="{ symbol, value } in COLUMNS" :key="symbol">{{ typesetNumber(value(event), 6) }}</td>
          <td>{{ event.frequency ? typesetNumber(event.frequency, 5) : '' }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./short-table.css" />
