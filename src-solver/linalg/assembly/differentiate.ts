// Derivatives within each element, in f64 whatever Real is. Degrees are odd, so rows come in pairs and hold whole vectors.
import { Element } from './element';
import { VECTOR, multiplyAddAs } from './simd';

/** C = scale · A B, for packed A of `rows` × `depth` and B of `depth` × `columns`. */
function multiply(rows: usize, columns: usize, depth: usize, scale: f64, a: usize, b: usize, c: usize): void {
  const aStride = depth * sizeof<f64>();
  const stride = columns * sizeof<f64>();
  const factor = f64x2.splat(scale);
  for (let row: usize = 0; row < rows; row += 2, a += 2 * aStride, c += 2 * stride) {
    for (let column: usize = 0; column < stride; column += VECTOR) {
      let even0 = f64x2.splat(0),
        even1 = even0,
        odd0 = even0,
        odd1 = even0;
      for (let ak = a, bk = b + column; ak < a + aStride; ak += VECTOR, bk += 2 * stride) {
        const first = v128.load(bk);
        const second = v128.load(bk + stride);
        even0 = multiplyAddAs<f64>(v128.load64_splat(ak), first, even0);
        odd0 = multiplyAddAs<f64>(v128.load64_splat(ak, 8), second, odd0);
        even1 = multiplyAddAs<f64>(v128.load64_splat(ak + aStride), first, even1);
        odd1 = multiplyAddAs<f64>(v128.load64_splat(ak + aStride, 8), second, odd1);
      }
      v128.store(c + column, f64x2.mul(factor, f64x2.add(even0, odd0)));
      v128.store(c + stride + column, f64x2.mul(factor, f64x2.add(even1, odd1)));
    }
  }
}

/** Of the field at `from`: ∂ in X and y, and the weak −∂² in each. An address of 0 leaves one out. */
export function differentiate(
  elements: usize,
  count: usize,
  from: usize,
  x: usize,
  y: usize,
  xx: usize,
  yy: usize,
): void {
  for (let k: usize = 0; k < count; k++) {
    const element = changetype<Element>(elements + k * offsetof<Element>());
    const width = element.degreeX + 1;
    const height = element.degreeY + 1;
    const first = element.first;
    const values = from + first;
    const scaleX = element.scaleX;
    const scaleY = element.scaleY;
    const acrossBytes = width * width * sizeof<f64>();
    const upBytes = height * height * sizeof<f64>();
    if (x) multiply(height, width, width, scaleX, values, element.matricesX + 2 * acrossBytes, x + first);
    if (xx) multiply(height, width, width, scaleX * scaleX, values, element.matricesX + 3 * acrossBytes, xx + first);
    if (y) multiply(height, width, height, scaleY, element.matricesY, values, y + first);
    if (yy) multiply(height, width, height, scaleY * scaleY, element.matricesY + upBytes, values, yy + first);
  }
}
