/** The order in which elements are merged: nested dissection (George 1973), by straight cuts between elements. */
import type { Dissection, Leaf } from '../linalg/fronts.ts';
import { DIRECTIONS, type Direction, degreeOf, endOf, startOf } from './grid.ts';
import type { Element, Mesh } from './mesh.ts';

/** A cut's length is weighed against this power of the product of the two sides' work. Empirical. */
const BALANCE = 0.8;

const workOf = ({ degreeX, degreeY }: Element): number => degreeX * degreeY;

/** The nodes on y = 0 that a cut at X = `at` parts from their images. */
function foldedAcross(elements: Element[], at: number): number {
  const top = elements.filter((element) => element.top === 0);
  const end = Math.max(...top.map(({ right }) => right));
  return top.reduce(
    (sum, { left, right, degreeX }) => (right <= at && 1 - right >= at && 1 - left <= end ? sum + degreeX : sum),
    0,
  );
}

/** The cut that has the fewest nodes for the work that it parts. */
function bestCut(elements: Element[], along: Direction): { cost: number; parts: Element[][] } {
  const across = along === 'x' ? 'y' : 'x';
  const sorted = elements.toSorted((a, b) => startOf(a, along) - startOf(b, along));
  const total = sorted.reduce((sum, element) => sum + workOf(element), 0);
  const isFolded = along === 'x' && sorted[0].left < 0.5 && sorted.some(({ top, right }) => top === 0 && right > 0.5);
  let best = { cost: Infinity, count: 0 };
  // The nodes on the near side of the farthest edge so far.
  let [reach, near, work] = [-Infinity, 0, 0];
  sorted.forEach((element, count) => {
    const [start, end] = [startOf(element, along), endOf(element, along)];
    if (count > 0 && start >= reach) {
      let far = 0;
      for (let k = count; k < sorted.length && startOf(sorted[k], along) === start; k++)
        far += degreeOf(sorted[k], across);
      const cost =
        (Math.min(near, far) + (isFolded ? foldedAcross(sorted, start) : 0)) / (work * (total - work)) ** BALANCE;
      if (cost < best.cost) best = { cost, count };
    }
    if (end > reach) [reach, near] = [end, 0];
    if (end === reach) near += degreeOf(element, across);
    work += workOf(element);
  });
  return { cost: best.cost, parts: [sorted.slice(0, best.count), sorted.slice(best.count)] };
}

/** The copies of the quarter cell are merged last, in pairs. */
export function dissect({ elements, copies }: Mesh, leaves: Leaf[]): Dissection[] {
  const leafOf = new Map(elements.map((element, id) => [element, leaves[id]]));
  const split = (region: Element[]): Dissection[] => {
    const [inX, inY] = DIRECTIONS.map((along) => bestCut(region, along));
    return (inX.cost < inY.cost ? inX : inY).parts.map((part) =>
      part.length > 1 ? split(part) : (leafOf.get(part[0]) as Leaf),
    );
  };
  const trees = copies.map((_, copy) => split(elements.filter((element) => element.copy === copy)));
  return trees.length > 2 ? [trees.slice(0, 2), trees.slice(2)] : trees.length > 1 ? trees : trees[0];
}
