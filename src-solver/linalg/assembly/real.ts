/** The precision of the factors. The build compiles the kernels a second time with f32 here. */
export type Real = f64;
