import { type Component, defineAsyncComponent } from 'vue';
import type { ViewName } from '../../src-shared/transport/host.ts';

export interface View {
  name: ViewName;
  title: string;
  component: Component;
}

/** In the order of their tabs and number keys. */
export const VIEWS: View[] = [
  { name: 'runs', title: 'Runs', component: defineAsyncComponent(() => import('../runs/RunsView.vue')) },
  {
    name: 'explorer',
    title: 'Branches',
    component: defineAsyncComponent(() => import('../explorer/ExplorerView.vue')),
  },
  { name: 'viewer', title: 'Contours', component: defineAsyncComponent(() => import('../viewer/ViewerView.vue')) },
  { name: 'fitter', title: 'Scaling laws', component: defineAsyncComponent(() => import('../fitter/FitterView.vue')) },
  {
    name: 'stability',
    title: 'Stability',
    component: defineAsyncComponent(() => import('../stability/StabilityView.vue')),
  },
  {
    name: 'evolution',
    title: 'Evolution',
    component: defineAsyncComponent(() => import('../evolution/EvolutionView.vue')),
  },
  { name: 'figures', title: 'Figures', component: defineAsyncComponent(() => import('../editor/FiguresView.vue')) },
  { name: 'balloon', title: 'Balloon', component: defineAsyncComponent(() => import('../balloon/BalloonView.vue')) },
];
