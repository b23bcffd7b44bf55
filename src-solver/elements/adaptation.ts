/**
 * Chooses meshes. From the whole quarter cell down, a box is halved until each direction has an affordable degree at
 * which the state's last Legendre coefficients are small enough.
 */
import type { Vector } from '../linalg/vector.ts';
import type { Walls } from '../parameters.ts';
import { basisOf } from './basis.ts';
import {
  type Box,
  DIRECTIONS,
  type Direction,
  type ElementGrid,
  QUARTER,
  type Shape,
  degreeOf,
  halves,
  lengthOf,
  overlap,
  startOf,
} from './grid.ts';
import { elementsOver, evaluateIn } from './interpolation.ts';
import { type Element, FIELDS, type Mesh, PSI, positionsIn } from './mesh.ts';
import { fieldSizes } from './scaling.ts';
import { LEAST_DEGREE, degreeAt, degreeWithin, distanceFor, spectrumOf, tailAt } from './spectra.ts';

/** Beyond this, two elements of lower degree are cheaper. */
const GREATEST_DEGREE = 11;
/** Samples a box well enough to see whether that degree will do. */
const PROBE = GREATEST_DEGREE + 2;
/** A new mesh leaves this much room, so that it lasts into the next step. */
const HEADROOM = 0.4;
/** The plumes carry the heat with a small part of the roll's flux, so ψ needs more digits than T and ω. Empirical. */
const PSI_WEIGHT = 5;
/** The product of the state's tail and the adjoint's may be this many times the target's square. Empirical. */
const PRODUCT = 2;
/** A mesh is kept until a new one would have less than this share of its nodes. */
const WORTH_COARSENING = 0.75;
/** Samples could miss a feature of an element that is much smaller than their box. */
const MOST_COARSENING = 4.5;
/** The model of the tails is rough, so it rules a box out only at this degree. */
const HOPELESS_DEGREE = 1.5 * GREATEST_DEGREE;

/** Nu is a functional of a Galerkin solution, so its error goes as the square of the tails. The factor is empirical. */
function tailFor(resolution: number): number {
  // Coarser meshes are short of the asymptotic range, where an error estimate means little.
  return 1.5 * Math.sqrt(Math.min(resolution, 1e-5));
}

/** What an element of the old mesh says about one direction. */
interface Need {
  spectrum: number[];
  tail: number;
  /** The degree that would do, if it is lower than the element's. */
  degree: number;
  /** δ at that degree, times the element's length. */
  reach: number;
}

interface Old extends Record<Direction, Need> {
  element: Element;
}

const over = (box: Box, olds: Old[]): Old[] => olds.filter(({ element }) => overlap(element, box));

/** Whether elements of about the length of a box meet inside it, as those of a stretched mesh do. */
const liesAcross = (box: Box, olds: Old[], along: Direction): boolean =>
  olds.some(({ element }) => startOf(element, along) > startOf(box, along)) &&
  olds.every(({ element }) => lengthOf(element, along) > 0.7 * lengthOf(box, along));

class Adaptation {
  readonly olds: Old[];
  private readonly mesh: Mesh;
  private readonly fields: Vector[];
  private readonly sizes: number[];
  private readonly target: number;
  private readonly samples: Vector[];

  /** The copies share one mesh, which has to resolve them all. */
  constructor(mesh: Mesh, state: Vector, target: number) {
    [this.mesh, this.target] = [mesh.quarter, target];
    const fields = (this.fields = mesh.copies.flatMap((_, copy) =>
      FIELDS.map((field) => mesh.copyOf(state, field, copy)),
    ));
    const sizes = fieldSizes(mesh, state).map((size, field) => (field === PSI ? size / PSI_WEIGHT : size));
    this.sizes = mesh.copies.flatMap(() => sizes);
    this.samples = fields.map(() => new Float64Array((PROBE + 1) ** 2));
    this.olds = mesh.quarter.elements.map((element) => {
      const [x, y] = DIRECTIONS.map((along): Need => {
        const spectrum = spectrumOf({ fields, first: element.first, x: element.x, y: element.y }, this.sizes, along);
        const degree = Math.min(degreeWithin(spectrum, target), degreeOf(element, along));
        const reach = distanceFor(spectrum, degree) * lengthOf(element, along);
        return { spectrum, tail: tailAt(spectrum, degreeOf(element, along)), degree, reach };
      });
      return { element, x, y };
    });
  }

  coverAll(): Shape[] {
    return halves(QUARTER, 'x').flatMap((half) => this.cover(half, over(half, this.olds)));
  }

  /** The elements that a box becomes. `olds` are those over it. */
  private cover(box: Box, olds: Old[]): Shape[] {
    const isHopeless = DIRECTIONS.map(
      (along) =>
        this.modelled(box, olds, along) > HOPELESS_DEGREE ||
        olds.some(({ element }) => lengthOf(box, along) > MOST_COARSENING * lengthOf(element, along)),
    );
    const [degreeX, degreeY] = isHopeless.includes(true)
      ? isHopeless.map((is) => (is ? Infinity : 0))
      : this.degreesOf(box, olds);
    const [inX, inY] = [degreeX > GREATEST_DEGREE, degreeY > GREATEST_DEGREE];
    if (!inX && !inY) return [{ ...box, degreeX, degreeY }];
    return halves(box, this.directionToHalve(box, olds, inX, inY)).flatMap((half) =>
      this.cover(half, over(half, olds)),
    );
  }

  /** A cut that both halves of the other cut would need comes first, since it then serves both. */
  private directionToHalve(box: Box, olds: Old[], inX: boolean, inY: boolean): Direction {
    const [x, y] = DIRECTIONS.map((along) =>
      Math.min(...halves(box, along === 'x' ? 'y' : 'x').map((half) => this.modelled(half, over(half, olds), along))),
    );
    if (inX !== inY && (inX ? y : x) <= GREATEST_DEGREE) return inX ? 'x' : 'y';
    return x > y ? 'x' : 'y';
  }

  /** The degree that the box would need if the hardest feature of the old elements lay at its middle. */
  private modelled(box: Box, olds: Old[], along: Direction): number {
    const reach = olds.reduce((least, old) => Math.min(least, old[along].reach), Infinity);
    return degreeAt(reach / lengthOf(box, along), this.target);
  }

  /**
   * An element's share of Nu's error is the state's tail times the adjoint's. The adjoint is carried round by the
   * reversed flow, so its layers lie where those of the state's image under X → 1 − X do, and that stands in for it.
   */
  private degreesOf(box: Box, olds: Old[]): number[] {
    const { target } = this;
    const [first] = olds;
    const isOld =
      olds.length === 1 && DIRECTIONS.every((along) => lengthOf(box, along) === lengthOf(first.element, along));
    const spectra = isOld
      ? [first.x.spectrum, first.y.spectrum]
      : this.sampled(
          box,
          olds.map(({ element }) => element),
        );
    /** The degree that the box needs by the model of one old element's tail. */
    const modelledBy = ({ element, ...needs }: Old, along: Direction, allowed: number): number =>
      degreeAt(
        (distanceFor(needs[along].spectrum, degreeOf(element, along)) * lengthOf(element, along)) /
          lengthOf(box, along),
        allowed,
      );
    // A box that lies across a joint of larger elements samples their kink, which no halving would resolve.
    const needed = (along: Direction, allowed: number): number =>
      Math.min(
        degreeWithin(spectra[DIRECTIONS.indexOf(along)], allowed),
        liesAcross(box, olds, along) ? Math.max(...olds.map((old) => modelledBy(old, along, allowed))) : Infinity,
      );
    const least = DIRECTIONS.map((along) => needed(along, target));
    if (Math.max(...least) > GREATEST_DEGREE) return least;

    const image = { ...box, left: 1 - box.right, right: 1 - box.left };
    const adjoints = this.sampled(image, elementsOver(this.mesh, image));
    return DIRECTIONS.map((along, k) => {
      const willDo = (degree: number): boolean => {
        const allowed = target * Math.min(1, (PRODUCT * target) / tailAt(adjoints[k], degree));
        // What the old mesh does not resolve cannot be sampled, and is modelled.
        const isModelled = (old: Old): boolean =>
          old[along].tail <= allowed || modelledBy(old, along, allowed) <= degree;
        return needed(along, allowed) <= degree && olds.every(isModelled);
      };
      let degree = LEAST_DEGREE;
      while (degree <= GREATEST_DEGREE && !willDo(degree)) degree += 2;
      return degree;
    });
  }

  /** The state's spectrum over a box, for each direction. */
  private sampled({ left, right, bottom, top }: Box, elements: Element[]): number[][] {
    const probe = basisOf(PROBE);
    evaluateIn(
      elements,
      this.fields,
      { x: positionsIn(probe, left, right), y: positionsIn(probe, bottom, top) },
      this.samples,
    );
    return DIRECTIONS.map((along) =>
      spectrumOf({ fields: this.samples, first: 0, x: probe, y: probe }, this.sizes, along),
    );
  }
}

const nodesOf = (shapes: Shape[]): number => shapes.reduce((sum, { degreeX, degreeY }) => sum + degreeX * degreeY, 0);

export function adaptGrid(mesh: Mesh, state: Vector, resolution: number, slack: number): ElementGrid {
  const { grid } = mesh;
  const target = tailFor(resolution);
  const adaptation = new Adaptation(mesh, state, HEADROOM * target);
  const { olds } = adaptation;
  const isResolved = olds.every(({ x, y }) => Math.max(x.tail, y.tail) <= slack * target);
  const fewer = WORTH_COARSENING * nodesOf(grid.elements);
  if (isResolved && Math.sqrt(slack) * olds.reduce((sum, { x, y }) => sum + x.degree * y.degree, 0) > fewer)
    return grid;

  const elements = adaptation.coverAll();
  return isResolved && nodesOf(elements) > fewer ? grid : { ...grid, elements };
}

/** As `adaptGrid`, but never the mesh's own. */
export function newGrid(mesh: Mesh, state: Vector, resolution: number): ElementGrid {
  return { ...mesh.grid, elements: new Adaptation(mesh, state, HEADROOM * tailFor(resolution)).coverAll() };
}

/** Resolves the neutral mode, whose no-slip layer is about 1/α thick. */
export function onsetGrid(walls: Walls, alpha: number, resolution: number): ElementGrid {
  const degree = resolution > 3e-6 ? 9 : 11;
  const layers = (box: Box): Box[] => {
    const [lower, upper] = halves(box, 'y');
    return lengthOf(box, 'y') > Math.min(0.5, 3 / alpha) ? [...layers(lower), upper] : [box];
  };
  return {
    walls,
    elements: halves(QUARTER, 'x')
      .flatMap(layers)
      .map((box) => ({ ...box, degreeX: degree, degreeY: degree })),
  };
}
