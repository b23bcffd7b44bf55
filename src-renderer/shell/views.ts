import { type Component, defineAsyncComponent } from 'vue';
import type { ViewName } from '../../src-shared/host.ts';

export interface View {
  name: ViewName;
  title: string;
  component: Component;
}

const modules = import.meta.glob<{ default: Component }>('../*/*View.vue');

function view(name: ViewName, title: string, file: string): View[] {
  const path = `../${name}/${file}.vue`;
  return path in modules ? [{ name, title, component: defineAsyncComponent(modules[path]) }] : [];
}

/** In the order of their tabs and number keys. */
export const VIEWS: View[] = [
  ...view('runs', 'Runs', 'RunsView'),
  ...view('explorer', 'Branches', 'ExplorerView'),
  ...view('viewer', 'Contours', 'ViewerView'),
  ...view('fitter', 'Scaling laws', 'FitterView'),
];
