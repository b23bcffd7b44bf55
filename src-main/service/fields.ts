import type { Handlers } from '../../src-shared/api/service.ts';
import { FlowReader } from './flows.ts';
import { cutFlows, sampleFlow, sampleFlows } from './sample-flows.ts';
import type { Workspace } from './workspace.ts';

export function fieldsHandlers(workspace: Workspace): Handlers<'fields'> {
  const flows = new FlowReader(workspace);
  return {
    sample: ({ solution, ...view }) => sampleFlows(flows.read({ solution }), view),
    sampleMode: ({ solution, mode, phase, ...view }) =>
      sampleFlows(flows.read({ solution, mode, phase: (180 * phase) / Math.PI }), view),
    sampleSnapshot: ({ run, stretch, ...view }) => sampleFlows(flows.read({ run, stretch }), view),
    sampleFlow: (view) => sampleFlow(flows.read(view.flow), view),
    cycle: ({ orbit }) => flows.orbits.cycle(orbit),
    cut: (view) => cutFlows(flows.read(view.flow), view),
  };
}
