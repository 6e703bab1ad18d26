/** P(Z > z) for a standard normal Z: by its power series near 0, and by Laplace's continued fraction in the tail. */
export function survival(z: number): number {
  if (z < 0) return 1 - survival(-z);
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  if (z < 3) {
    let sum = 0;
    for (let term = z, odd = 3; term > 1e-17; odd += 2) {
      sum += term;
      term *= (z * z) / odd;
    }
    return 0.5 - density * sum;
  }
  let fraction = z;
  for (let depth = 60; depth > 0; depth--) fraction = z + depth / fraction;
  return density / fraction;
}

/** The reliability index of a probability: the z with that survival. */
export function reliabilityIndex(probability: number): number {
  let [low, high] = [-9, 38];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (survival(middle) > probability) low = middle;
    else high = middle;
  }
  return low;
}
