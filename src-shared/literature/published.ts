/** Published values of steady rolls, with the digits that they were given. */
import type { Citation, Table } from './overlay.ts';

const group = 'Published values';
const provenance = 'From a public transcription, not from the journal.';
const WEN = { group, provenance, source: 'Wen, Goluskin & Doering (2022)' } as const;
/** Γ = 2. */
const alpha = Math.PI / 2;

export const PUBLISHED: readonly (Table & Citation)[] = [
  {
    ...{ id: 'sondak', name: 'Sondak et al. 2015', group, source: 'Sondak, Smith & Waleffe (2015)' },
    provenance: 'From the captions of §4.3. They lie up to 0.75% above converged values.',
    holdsFor: 'Steady rolls, no-slip plates, Pr = 1, 10 and 100, Ra = 10⁵ to 10⁸.',
    points: [
      { ra: 1e5, pr: 100, alpha: 1.5585, nu: 4.429 },
      { ra: 1e5, pr: 100, alpha: 3.0, nu: 4.819 },
      { ra: 1e5, pr: 100, alpha: 4.3, nu: 4.821 },
      { ra: 3e5, pr: 1, alpha: 3.7, nu: 7.058 },
      { ra: 3e5, pr: 1, alpha: 8.1, nu: 5.473 },
      { ra: 2e6, pr: 10, alpha: 3.35, nu: 11.009 },
      { ra: 2e6, pr: 10, alpha: 10.45, nu: 11.391 },
      { ra: 1e8, pr: 1, alpha: 9.5, nu: 41.49 },
      { ra: 1e8, pr: 10, alpha: 27.86, nu: 35.63 },
    ],
  },
  {
    ...{ id: 'wen-fixed', name: 'Wen et al. 2022, Γ = 2', ...WEN },
    holdsFor: 'Steady rolls at Γ = 2, no-slip plates, Pr = 1, Ra = 2000 to 10⁹; Re up to Ra = 10⁴.',
    points: [
      { ra: 2000, nu: 1.212037, re: 3.31719 },
      { ra: 5000, nu: 2.111714, re: 11.88534 },
      { ra: 1e4, nu: 2.648664, re: 20.074 },
      { ra: 1e6, nu: 8.896615 },
      { ra: 1e7, nu: 15.34493 },
      { ra: 1e8, nu: 27.50669 },
      { ra: 1e9, nu: 48.94284 },
    ].map((point) => ({ ...point, pr: 1, alpha })),
  },
  {
    ...{ id: 'wen-optimal', name: 'Wen et al. 2022, optimal', ...WEN },
    holdsFor: 'Steady rolls of the greatest Nu over Γ, no-slip plates, Pr = 1, Ra = 10⁶ to 10⁹.',
    points: [
      { ra: 1e6, pr: 1, nu: 10.39171 },
      { ra: 1e7, pr: 1, nu: 20.64616 },
      { ra: 1e8, pr: 1, nu: 41.48855 },
      { ra: 1e9, pr: 1, nu: 84.40976 },
    ],
  },
  {
    ...{ id: 'blankenbach', name: 'Blankenbach et al. 1989, free-slip', group, provenance },
    source: 'Blankenbach et al. (1989), cases 1a to 1c',
    holdsFor: 'Steady rolls at Γ = 2, free-slip plates, Pr = ∞, Ra = 10⁴ to 10⁶.',
    points: [
      { ra: 1e4, pr: 'inf', alpha, nu: 4.884409, pe: 42.864947 },
      { ra: 1e5, pr: 'inf', alpha, nu: 10.534095, pe: 193.21454 },
      { ra: 1e6, pr: 'inf', alpha, nu: 21.972465, pe: 833.98977 },
    ],
  },
];
