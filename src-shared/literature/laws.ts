/** The theory, bounds and scaling laws that Sondak, Smith & Waleffe (2015) quote in their §1 and §4.2. */
import { math, spansOf } from '../figures/text.ts';
import { grossmannLohse } from './grossmann-lohse.ts';
import type { Citation, KnownPoint, Law } from './overlay.ts';

type CitedLaw = Law & Citation;
type Entry = Pick<CitedLaw, 'id' | 'source' | 'holdsFor' | 'at'> & Partial<CitedLaw> & { label: string };

const quotedIn = (section: string): string => `As quoted in §${section} of Sondak, Smith & Waleffe (2015).`;

function lawsOf(shared: Pick<CitedLaw, 'group' | 'prandtl' | 'isSlope'>, entries: Entry[]): CitedLaw[] {
  const remark = shared.isSlope ? ' (slope, anchored)' : [];
  return entries.map(({ label, ...entry }) => ({
    ...{ name: spansOf(math(label), remark), provenance: quotedIn('1') },
    ...shared,
    ...entry,
  }));
}

/** offset + prefactor · Ra^exponent. */
function power(quantity: 'nu' | 'alpha', prefactor: number, exponent: number, offset = 0): Law['at'] {
  return (ra) => ({ [quantity]: offset + prefactor * ra ** exponent });
}

const THEORY: CitedLaw = {
  ...{ id: 'grossmann-lohse', name: 'Grossmann-Lohse', group: 'Theory', prandtl: 'varies', at: grossmannLohse },
  source: 'Grossmann & Lohse (2000-2004), with the constants of Stevens et al. (2013)',
  provenance: 'Equations and constants reconciled from public codes, and not checked against the article.',
  holdsFor: 'Turbulence in 3D between no-slip plates, fitted at Γ ≤ 1. Its Re is that of the wind, not the rms.',
};

const LARGE_RA = 'No-slip plates, any Pr, asymptotically in large Ra.';
const FREE_SLIP = 'Free-slip plates, 2D, large Ra.';

// prettier-ignore
const BOUNDS = lawsOf({ group: 'Upper bounds', prandtl: 'any' }, [
  { id: 'howard', label: 'Howard bound, (3*Ra*/64)^{1/2}', at: power('nu', Math.sqrt(3 / 64), 1 / 2),
    source: 'Howard (1963)', holdsFor: `${LARGE_RA} Without the constraint of continuity.` },
  { id: 'howard-single', label: 'Howard, one wavenumber, (*Ra*/33)^{3/8}', at: power('nu', 33 ** (-3 / 8), 3 / 8),
    source: 'Howard (1963)', holdsFor: `${LARGE_RA} Only for fields of one horizontal wavenumber.` },
  { id: 'busse', label: 'Busse bound, (*Ra*/1035)^{1/2}', at: power('nu', 1 / Math.sqrt(1035), 1 / 2),
    source: 'Busse (1969)', holdsFor: `${LARGE_RA} Approximate, from nested boundary layers; also 0.031 √Ra.` },
  { id: 'doering-constantin', label: 'Doering-Constantin bound, 0.167 *Ra*^{1/2} − 1',
    at: power('nu', 0.167, 1 / 2, -1), source: 'Doering & Constantin (1996)', holdsFor: LARGE_RA },
  { id: 'kerswell', label: 'Kerswell bound, 0.0335 *Ra*^{1/2}', at: power('nu', 0.0335, 1 / 2),
    source: 'Kerswell (2001)', holdsFor: LARGE_RA },
  { id: 'wen-bound', label: 'Free-slip bound, 1 + 0.106 *Ra*^{5/12}',
    at: power('nu', 0.106, 5 / 12, 1), source: 'Wen et al. (2015)', holdsFor: FREE_SLIP },
]);

const WALEFFE = { source: 'Waleffe et al. (2015)', provenance: quotedIn('4.2') };
const FITTED = 'Optimal steady rolls, no-slip plates, Pr = 7, fitted over Ra = 10⁷ to 10⁹.';

// prettier-ignore
const SCALING_LAWS = lawsOf({ group: 'Scaling laws', prandtl: 'fixed' }, [
  { id: 'shraiman-siggia', label: 'Shraiman-Siggia, 0.27 *Pr*^{−1/7} *Ra*^{2/7}', prandtl: 'varies',
    at: (ra, pr): KnownPoint => ({ nu: pr < Infinity ? 0.27 * pr ** (-1 / 7) * ra ** (2 / 7) : NaN }),
    source: 'Shraiman & Siggia (1990)', holdsFor: 'No-slip plates with turbulent boundary layers, finite Pr.' },
  { id: 'waleffe', label: '*Nu* = 0.115 *Ra*^{0.31}', at: power('nu', 0.115, 0.31),
    ...WALEFFE, holdsFor: FITTED },
  { id: 'waleffe-excess', label: '*Nu* − 1 = 0.115 *Ra*^{0.31}', at: power('nu', 0.115, 0.31, 1),
    ...WALEFFE, provenance: 'Our reading: the law is printed for Nu, but converged solutions follow it in Nu − 1.',
    holdsFor: FITTED },
  { id: 'alpha-first', label: '*α*_{1} = 0.133 *Ra*^{0.217}', at: power('alpha', 0.133, 0.217),
    ...WALEFFE, holdsFor: 'The first maximum of Nu, no-slip plates, Pr = 7, Ra from about 10⁵ to 10⁹.' },
  { id: 'alpha-second', label: '*α*_{2} = 0.257 *Ra*^{0.256}', at: power('alpha', 0.257, 0.256),
    source: 'Sondak, Smith & Waleffe (2015)', provenance: 'From §4.2 of the article.',
    holdsFor: 'The second maximum of Nu, no-slip plates, Pr = 7, Ra from about 10⁶ to 10⁹.' },
  { id: 'alpha-limit', label: 'Linear stability, *α* = 0.5 *Ra*^{1/4}', prandtl: 'any',
    at: power('alpha', 0.5, 1 / 4), source: 'Linear stability theory', provenance: quotedIn('4.2'),
    holdsFor: 'The narrowest rolls that exist; any Pr, asymptotically in large Ra.' },
]);

const ultimate = (ra: number): number => Math.sqrt(ra) * Math.log(ra) ** -1.5;
const KRAICHNAN = { source: 'Kraichnan (1962)', prandtl: 'varies' } as const;

// prettier-ignore
const SLOPES = lawsOf({ group: 'Slopes', prandtl: 'fixed', isSlope: true }, [
  { id: 'classical', label: 'Classical, *Ra*^{1/3}', at: power('nu', 1, 1 / 3),
    source: 'Malkus (1954); Amati et al. (2005)',
    holdsFor: 'Turbulence, no-slip plates; simulated at Pr = 0.7 up to Ra = 10¹⁴.' },
  { id: 'niemela', label: 'Niemela et al., *Ra*^{0.309}', at: power('nu', 1, 0.309),
    source: 'Niemela et al. (2000)', holdsFor: 'Experiments in cryogenic helium, no-slip plates, up to Ra ≈ 10¹⁷.' },
  { id: 'whitehead-doering', label: 'Whitehead-Doering, *Ra*^{5/12}', at: power('nu', 1, 5 / 12),
    source: 'Whitehead & Doering (2011)', holdsFor: `The exponent of an upper bound. ${FREE_SLIP}` },
  { id: 'ultimate', label: 'Ultimate, (*Pr* *Ra*)^{1/2}', prandtl: 'varies',
    at: (ra, pr): KnownPoint => ({ nu: Math.sqrt(pr * ra) }), source: 'Grossmann & Lohse (2011)',
    holdsFor: 'No-slip plates with turbulent boundary layers. Drawn without its logarithmic corrections.' },
  { id: 'kraichnan-low', label: 'Kraichnan, (*Pr* *Ra*)^{1/2} (ln *Ra*)^{−3/2}', prandtlRange: [0, 0.15],
    at: (ra, pr): KnownPoint => ({ nu: Math.sqrt(pr) * ultimate(ra) }),
    ...KRAICHNAN, holdsFor: 'The ultimate regime, no-slip plates, Pr ≤ 0.15.' },
  { id: 'kraichnan', label: 'Kraichnan, *Pr*^{−1/4} *Ra*^{1/2} (ln *Ra*)^{−3/2}', prandtlRange: [0.15, 1],
    at: (ra, pr): KnownPoint => ({ nu: pr ** -0.25 * ultimate(ra) }),
    ...KRAICHNAN, holdsFor: 'The ultimate regime, no-slip plates, 0.15 < Pr ≤ 1.' },
]);

export const LAWS: readonly CitedLaw[] = [THEORY, ...BOUNDS, ...SCALING_LAWS, ...SLOPES];
