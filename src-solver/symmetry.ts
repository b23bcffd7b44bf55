/**
 * A roll has mirrors between its rolls, a half-turn about each roll's centre, and their product, the glide: a shift by
 * half a period with y → −y. A state that has bifurcated from it keeps one of the three, or none.
 */
export type StateSymmetry = 'mirror+half-turn' | 'mirror' | 'half-turn' | 'glide' | 'none';
