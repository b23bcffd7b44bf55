export { applyStencil, factorBands, solveBands } from './banded';
export { condense } from './condense';
export { gemm } from './gemm';
export { applyBlock, scatterAdd } from './indexed';
export { invert } from './invert';
export { scale } from './scale';
export { setScratch, zeroVectors as zero } from './simd';
export { addColumnMultiples, addMultiple, addSplitProduct } from './pointwise';
export { drain, run } from './interpreter';
