/** Documents as TOML files, and complaints that say where in one the mistake is. */
import { stringify } from 'smol-toml';
import type * as z from 'zod';
import { badRequest } from '../../api/errors.ts';
import { parseToml } from '../../requests/toml.ts';
import { letterOf } from '../figure.ts';
import { parseLabel } from '../text.ts';
import { axisSchema, documentSchema, insetSchema, panelSchema, type FigureDocument } from './document.ts';
import { keysOfLayer, type Layer } from './layers.ts';

const TABLES: Partial<Record<PropertyKey, z.ZodObject>> = {
  panels: panelSchema,
  insets: insetSchema,
  x: axisSchema,
  y: axisSchema,
};
const PARTS: Partial<Record<PropertyKey, (index: number) => string>> = {
  panels: (index) => `panel ${letterOf(index)}`,
  insets: (index) => `inset ${index + 1}`,
  layers: (index) => `layer ${index + 1}`,
};

function explain(issue: z.core.$ZodIssue, input: unknown, subject: string): string {
  const [places, keys] = [[subject], [] as string[]];
  for (const [at, step] of issue.path.entries()) {
    const [part, next] = [PARTS[step], issue.path.at(at + 1)];
    if (part && typeof next === 'number') places.push(part(next));
    else if (typeof step === 'string') keys.push(step);
  }
  const place = places.filter(Boolean).join(', ');
  if (issue.code !== 'unrecognized_keys') {
    return `${place}${place && ': '}${keys.length > 0 ? `“${keys.join('.')}”` : 'it'} ${issue.message}.`;
  }
  const name = issue.path.findLast((step) => typeof step === 'string');
  const table = issue.path.reduce((outer, step) => (outer as Record<PropertyKey, unknown>)[step], input);
  const schema = name === undefined ? documentSchema : TABLES[name];
  const known = name === 'layers' ? keysOfLayer((table as Layer).kind) : Object.keys(schema?.shape ?? {});
  const choice = known.length > 0 ? `; the keys are ${known.join(', ')}` : '';
  return `${place}${place && ': '}there is no key “${[...keys, issue.keys[0]].join('.')}”${choice}.`;
}

/** Throws a bad request that begins with `subject`. */
export function checkDocument(input: unknown, subject = 'The figure'): FigureDocument {
  const { data, error } = documentSchema.safeParse(input);
  if (data) return data;
  // A misspelt key also leaves the right one missing.
  throw badRequest(
    explain(error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0], input, subject),
  );
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

export function parseFigureFile(bytes: Uint8Array, file: string): FigureDocument {
  const advice = "Text needs straight quotes, and TeX single ones, as in label = '$\\alpha$'.";
  const document = checkDocument(parseToml(bytes, file, 'figure', advice), file);
  // In double quotes TOML reads the start of \nu, \theta, \beta, \rho, \frac and \eta as a control character.
  if (textsIn(document).some((text) => parseLabel(text).some((span) => span.tex && /\p{Cc}/u.test(span.text)))) {
    throw badRequest(`${file}: a formula has lost a backslash to its double quotes. ${advice}`);
  }
  return document;
}

export function formatFigureFile(document: FigureDocument): string {
  return `# A Nusselt figure. Draw it with: nusselt export --figure FILE.toml --out FILE.pdf\n${stringify(document)}`;
}
