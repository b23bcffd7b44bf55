<script setup lang="ts">
import { QUANTITIES } from '../../src-shared/figures/quantities.ts';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import { useActions } from './actions.ts';
import CurveSwatch from './CurveSwatch.vue';
import { useExplorer } from './explorer.ts';

const PARAMETERS = (['ra', 'pr', 'alpha'] as const).map((name) => QUANTITIES[name]);

const [explorer, actions] = [useExplorer(), useActions()];
</script>

<template>
  <div class="panel scroll">
    <table aria-label="Orbits">
      <thead class="muted">
        <tr>
          <th>Branch</th>
          <th>Stability</th>
          <th v-for="{ symbol } in PARAMETERS" :key="symbol">{{ symbol }}</th>
          <th>Period</th>
          <th>Mean Nu</th>
          <th>Range of Nu</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ curve, orbit } in explorer.orbits"
          :key="orbit.id"
          class="selectable"
          tabindex="0"
          :aria-current="orbit.id === explorer.orbit?.id"
          @focus="explorer.selectOrbit(orbit)"
          @click="explorer.selectOrbit(orbit)"
          @dblclick="actions.seeFields"
        >
          <td class="truncate"><CurveSwatch :curve /> {{ curve.label }}</td>
          <td>{{ orbit.verdict }}</td>
          <td v-for="{ symbol, value } in PARAMETERS" :key="symbol">{{ typesetNumber(value(orbit), 5) }}</td>
          <td>{{ formatToError(orbit.period, orbit.periodError) }}</td>
          <td>{{ formatToError(orbit.meanNu, orbit.nuError) }}</td>
          <td>{{ orbit.minNu.toPrecision(5) }} – {{ orbit.maxNu.toPrecision(5) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./short-table.css" />
