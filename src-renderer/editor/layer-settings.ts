/** Each kind of layer in the editor: its name, its settings, and what a new one starts as. */
import { checkDocument } from '../../src-shared/figures/document/file.ts';
import {
  BALLOON_PARTS,
  ASPECTS,
  CONTOURS,
  CURVE_PARTS,
  FIT_PARTS,
  HISTORY_PARTS,
  PROFILE_QUANTITIES,
  type Layer,
  type LayerKind,
  type LayerOf,
} from '../../src-shared/figures/document/layers.ts';
import { COLOUR_MAPS, FIELD_NAMES } from '../../src-shared/figures/field/look.ts';
import { FIELD_QUANTITIES } from '../../src-shared/figures/field/samples.ts';
import { LINES, MARKERS, SIDES } from '../../src-shared/figures/figure.ts';
import { bordersRegimes } from '../../src-shared/figures/layers/regimes.ts';
import { plainText } from '../../src-shared/figures/text.ts';
import { CATALOGUE, datasetOverlay } from '../../src-shared/literature/catalogue.ts';
import type { RunRequest } from '../../src-shared/requests/schemas.ts';
import { EVENT_TYPES } from '../../src-shared/results/records.ts';
import { EVENT_NAMES } from '../../src-shared/results/words.ts';
import { useSavedFits } from '../fitter/saved-fits.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useFollowed } from '../stores/followed.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import {
  choiceSetting,
  flagSetting,
  labelSetting,
  listSetting,
  numberSetting,
  readNumbers,
  writeNumber,
  type Option,
  type Setting,
} from './settings.ts';

export const branchOptions = (): Option[] =>
  useLibrary().branches.map((branch) => ({ value: branch.id, label: useLibrary().labelsOf(branch).label }));
export const fitOptions = (): Option[] => useSavedFits().all.map(({ id, name }) => ({ value: id, label: name }));
export const overlayOptions = (): Option[] =>
  [...useDatasets().all.map(datasetOverlay), ...CATALOGUE].map(({ id, name }) => ({
    value: id,
    label: plainText(name),
  }));
export const runOptions = (kind: RunRequest['kind']): Option[] =>
  useRuns().all.flatMap(({ id, name, request }) => (request.kind === kind ? { value: id, label: name } : []));
export const borderOptions = (): Option[] =>
  useFollowed()
    .all.filter(bordersRegimes)
    .map(({ run, name }) => ({ value: run, label: name }));

const pick = (key: string, label: string, options: () => Option[]): Setting => ({
  key,
  label,
  type: 'choice',
  options,
  isWide: true,
});
const BRANCH = pick('branch', 'Branch', branchOptions);
const BRANCHES: Setting = { key: 'branches', label: 'Branches', type: 'choices', options: branchOptions, isWide: true };
const REACH = [numberSetting('from', 'From x', 'that of the data'), numberSetting('to', 'To x', 'that of the data')];
const QUANTITY = choiceSetting('quantity', 'Field', FIELD_QUANTITIES, (name) => FIELD_NAMES[name].name);
const FLOW = [
  ...[numberSetting('solution', 'Solution'), numberSetting('minus', 'Minus solution')],
  ...[numberSetting('mode', 'Its mode'), numberSetting('phase', 'At phase (°)')],
  ...[numberSetting('spectrum', 'From run', 'the usual'), numberSetting('plane', 'From above, at y')],
  ...[numberSetting('run', 'Or evolution (run)'), numberSetting('stretch', 'At snapshot', 'the latest')],
  numberSetting('orbit', 'Or orbit, at the phase'),
];

const COLOR: Setting = { key: 'color', label: 'Colour', type: 'color' };
const WEIGHT = numberSetting('weight', 'Weight', '1');
const LINE = [COLOR, choiceSetting('line', 'Line', LINES), WEIGHT];
const ENTRY = [labelSetting('label', 'In the legend as'), flagSetting('legend', 'In the legend', true)];
const SERIES = [
  ...ENTRY,
  flagSetting('open', 'Open markers'),
  ...LINE,
  choiceSetting('marker', 'Marker', [...MARKERS, 'none']),
];

export const LEVELS: Setting = {
  ...{ key: 'levels', label: 'Levels', hint: '40, or a list', type: 'text' },
  read: (text) => (/[,;:]/.test(text) ? readNumbers(text) : readNumbers(text)[0]),
};
export const COLOR_LIMITS: Setting = {
  ...{ key: 'range', label: 'Colour limits', hint: 'such as -0.4, 0.4', type: 'text' },
  read: (text) => (/^[a-z]+$/.test(text) ? text : readNumbers(text)),
};

export const LAYERS: Record<LayerKind, { name: string; settings: Setting[] }> = {
  branch: { name: 'Branch', settings: [BRANCH, ...SERIES, flagSetting('smooth', 'Smooth Nu(α)')] },
  solutions: { name: 'Solutions', settings: [{ ...listSetting('solutions', 'Their ids'), isWide: true }, ...SERIES] },
  envelope: { name: 'Envelope', settings: [BRANCHES, numberSetting('maximum', 'Only on maximum'), ...SERIES] },
  slice: { name: 'Slice across branches', settings: [BRANCHES, numberSetting('at', 'At Ra, Pr or α'), ...SERIES] },
  maxima: { name: 'Maxima of Nu(α)', settings: [BRANCHES, numberSetting('peak', 'Only peak'), ...SERIES] },
  ratio: { name: 'Ratio of branches', settings: [BRANCH, pick('over', 'Over', branchOptions), ...SERIES] },
  events: {
    name: 'Events',
    settings: [BRANCHES, choiceSetting('type', 'Only', EVENT_TYPES, (type) => EVENT_NAMES[type]), ...SERIES],
  },
  stability: { name: 'Stability, as solid and dashed', settings: ENTRY },
  curve: {
    name: 'Curve of an event',
    settings: [pick('run', 'Run', () => runOptions('follow')), choiceSetting('part', 'Part', CURVE_PARTS), ...SERIES],
  },
  regimes: {
    name: 'Regimes of the maxima',
    settings: [
      { key: 'runs', label: 'Their borders', type: 'choices', options: borderOptions, isWide: true },
      ENTRY[1],
    ],
  },
  fit: {
    name: 'Fit',
    settings: [pick('fit', 'Saved fit', fitOptions), ...REACH, choiceSetting('part', 'Part', FIT_PARTS), ...SERIES],
  },
  overlay: { name: 'Theory or table', settings: [pick('overlay', 'Overlay', overlayOptions), ...REACH, ...SERIES] },
  law: {
    name: 'Power law',
    settings: [
      ...[numberSetting('exponent', 'Exponent'), numberSetting('prefactor', 'Prefactor', 'meets the data')],
      ...[...REACH, numberSetting('offset', 'Plus', '0'), ...ENTRY, ...LINE],
    ],
  },
  neutral: {
    name: 'Neutral curve',
    settings: [choiceSetting('walls', 'Plates', ['no-slip', 'free-slip'], String), ...ENTRY, ...LINE],
  },
  guide: { name: 'Guide line', settings: [numberSetting('x', 'At x'), numberSetting('y', 'At y'), ...LINE, ...ENTRY] },
  note: {
    name: 'Note',
    settings: [
      ...[labelSetting('text', 'Text'), listSetting('at', 'At (across, up)')],
      choiceSetting('units', 'In', ['panel', 'data'], (units) =>
        units === 'data' ? 'units of the axes' : 'fractions of the plot',
      ),
      ...[choiceSetting('side', 'Side', SIDES), COLOR],
    ],
  },
  key: { name: 'Legend entry', settings: SERIES.filter(({ key }) => key !== 'legend') },
  field: {
    name: 'Contours',
    settings: [
      ...[...FLOW, QUANTITY, choiceSetting('contours', 'Contours', CONTOURS), COLOR_LIMITS, LEVELS],
      ...[choiceSetting('colors', 'Colour map', COLOUR_MAPS), choiceSetting('aspect', 'Aspect', ASPECTS)],
      ...[
        flagSetting('streamlines', 'Streamlines'),
        flagSetting('mesh', 'Mesh'),
        { ...COLOR, label: 'Their colour' },
        WEIGHT,
      ],
      ...[
        flagSetting('bar', 'Colour bar', true),
        flagSetting('facts', 'Nu under the title'),
        labelSetting('label', 'Label of the colour bar'),
      ],
    ],
  },
  profile: {
    name: 'Mean profile',
    settings: [
      ...FLOW,
      choiceSetting('quantity', 'Field', PROFILE_QUANTITIES, (name) => FIELD_NAMES[name].name),
      ...SERIES,
    ],
  },
  cut: {
    name: 'Line cut',
    settings: [...FLOW, numberSetting('y', 'Along x, at y'), numberSetting('x', 'Along y, at x'), QUANTITY, ...SERIES],
  },
  history: {
    name: 'Evolution in time',
    settings: [
      pick('run', 'Run', () => runOptions('evolve')),
      choiceSetting('part', 'Shows', HISTORY_PARTS),
      ...SERIES,
    ],
  },
  cycle: { name: 'Nu over an orbit', settings: [numberSetting('orbit', 'Orbit'), ...SERIES] },
  spectrum: {
    name: 'Spectrum',
    settings: [
      numberSetting('solution', 'Solution'),
      choiceSetting('symmetry', 'Half-turn', ['keeps', 'breaks']),
      ...SERIES,
    ],
  },
  'growth-map': {
    name: 'Growth of waves',
    settings: [numberSetting('solution', 'Solution'), numberSetting('run', 'Run')],
  },
  balloon: {
    name: 'Busse balloon',
    settings: [
      pick('run', 'Balloon', () => runOptions('balloon')),
      choiceSetting('part', 'Part', BALLOON_PARTS),
      ...SERIES,
    ],
  },
};

/** What tells a layer from others of its kind. */
export function describeLayer(layer: Layer): string {
  const [first] = LAYERS[layer.kind].settings;
  const value = (layer as Record<string, unknown>)[first.key];
  const chosen = first.type === 'choice' ? first.options().find((option) => option.value === value)?.label : undefined;
  const plain = typeof value === 'number' ? `${first.label.toLowerCase()} ${writeNumber(value)}` : undefined;
  const detail = layer.kind === 'note' ? layer.text : (layer.label ?? chosen ?? plain);
  const part = 'part' in layer && layer.part ? ` (${layer.part})` : '';
  return `${LAYERS[layer.kind].name}${part}${detail ? `: ${detail}` : ''}`;
}

/** Throws what the editor would say of these settings of a field. */
export function checkedField(settings: object): LayerOf<'field'> {
  try {
    return checkDocument({ panels: [{ layers: [{ kind: 'field', ...settings }] }] }, '').panels[0]
      .layers[0] as LayerOf<'field'>;
  } catch (cause) {
    throw new Error((cause as Error).message.replace(/^.*?” /, 'It '), { cause });
  }
}
