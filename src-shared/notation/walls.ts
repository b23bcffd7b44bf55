const NAMES = new Map<string, 'no-slip' | 'free-slip'>([
  ['no-slip', 'no-slip'],
  ['rigid', 'no-slip'],
  ['free-slip', 'free-slip'],
  ['stress-free', 'free-slip'],
]);

/** The plates, by any of their usual names. */
export function parseWalls(text: string): 'no-slip' | 'free-slip' | undefined {
  return NAMES.get(text.trim().toLowerCase().replace(/[\s_]/, '-'));
}

/** Near enough to choose limits and spacings by. */
export const ONSET_RAYLEIGH = { 'no-slip': 1708, 'free-slip': 657.5 };

export const WALLS_EXPECTED = 'no-slip or free-slip (also rigid, stress-free)';
