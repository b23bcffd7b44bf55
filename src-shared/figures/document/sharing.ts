/** Axes that panels share: x down each column, and y along each row. */
import { badRequest } from '../../api/errors.ts';
import { fittedView } from '../draw/scale.ts';
import { letterOf, type Panel } from '../figure.ts';
import { cellsOf, type FigureDocument } from './document.ts';

interface Group {
  axis: 'x' | 'y';
  /** The indices of its panels, from the top or the left. */
  members: number[];
}

function groupsOf(document: FigureDocument): Group[] {
  const cells = cellsOf(document);
  const grouped = (axis: Group['axis'], keyOf: (index: number) => string): Group[] =>
    [...Map.groupBy(cells.keys(), keyOf).values()]
      .filter(({ length }) => length > 1)
      .map((members) => ({ axis, members }));
  return [
    ...(document.shareX ? grouped('x', (index) => `${cells[index].column} ${cells[index].span}`) : []),
    ...(document.shareY ? grouped('y', (index) => `${cells[index].row}`) : []),
  ];
}

/** What one panel sets of a shared axis holds for the others, unless an earlier one sets it too. */
export function withSharedSettings(document: FigureDocument): FigureDocument {
  const panels = document.panels.map((panel) => ({ ...panel }));
  for (const { axis, members } of groupsOf(document)) {
    const settings = members.toReversed().flatMap((index) => Object.entries(panels[index][axis] ?? {}));
    const shared = Object.fromEntries(
      settings.filter(([key, value]) => key !== 'quantity' && (value as unknown) !== undefined),
    );
    for (const index of members) panels[index][axis] = { ...panels[index][axis], ...shared };
  }
  return { ...document, panels };
}

/** Gives each group the limits that hold all its data, and leaves the labels to its lowest or leftmost panel. */
export function shareAxes(document: FigureDocument, panels: Panel[]): void {
  for (const { axis, members } of groupsOf(document)) {
    if (new Set(members.map((index) => panels[index][axis].scale ?? 'linear')).size > 1) {
      throw badRequest(
        `Panels ${members.map(letterOf).join(' and ')} cannot share ${axis}: one is logarithmic. Choose one scale.`,
      );
    }
    const ends = members.flatMap((index) => fittedView(panels[index])[axis]);
    const labelled = axis === 'x' ? members.at(-1) : members[0];
    const labels = new Set(members.map((index) => JSON.stringify(panels[index][axis].label)));
    for (const index of members) {
      // Panels that share limits but show different quantities each keep their labels.
      const hideLabels = index !== labelled && labels.size === 1;
      panels[index][axis] = { ...panels[index][axis], min: Math.min(...ends), max: Math.max(...ends), hideLabels };
    }
  }
}
