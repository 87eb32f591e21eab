// Seeded inputs of known shapes, for the tests and the benchmark.

/** Uniform numbers in [0, 1) with 53 random bits, from a 32-bit counter and an integer hash. */
export function random(seed) {
  let state = Math.imul(seed, 0x2545f491);
  const word = () => {
    state = (state + 0x9e3779b9) | 0;
    let z = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return (z ^ (z >>> 16)) >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

function fill(n, value) {
  return new Float64Array(n).map((_, k) => value(k));
}

function fromGaps(n, gap) {
  let x = 0;
  return fill(n, (k) => (x += gap(k)));
}

export const SHAPES = {
  uniform: (n, next) => fill(n, next),
  lattice: (n) => fill(n, (k) => k),
  jitter: (n, next) => fill(n, (k) => k + 0.01 * (2 * next() - 1)),
  // Pareto gaps with no finite mean.
  'heavy tail': (n, next) => fromGaps(n, () => (1 - next()) ** -1.25),
  // Layers around one centre, with gaps that grow outwards. It makes the sweep's stacks deep.
  onion: (n) => fill(n, (k) => (k < n / 2 ? -1 : 1) * (Math.abs(k - (n - 1) / 2) - 0.49) ** 2),
  // Random points of the Cantor set: clusters within clusters, 30 levels deep.
  clusters: (n, next) =>
    fill(n, () => {
      let x = 0;
      for (let bits = Math.floor(next() * 2 ** 30), k = 0; k < 30; k++, bits >>= 1) {
        x = (x + 2 * (bits & 1)) / 3;
      }
      return x;
    }),
  // Milliseconds, with four events to a millisecond on average.
  timestamps: (n, next) => fill(n, () => 1.7e12 + Math.floor((next() * n) / 4)),
};

/** n points of a shape, shuffled. */
export function shape(name, n, seed = 1) {
  const next = random(seed);
  const x = SHAPES[name](n, next);
  for (let k = n - 1; k > 0; k--) {
    const other = Math.floor(next() * (k + 1));
    [x[k], x[other]] = [x[other], x[k]];
  }
  return x;
}

/** n random masses at random positions, with a total of 1 but for rounding. */
export function measure(n, seed) {
  const next = random(seed);
  const weights = fill(n, next);
  const total = weights.reduce((sum, each) => sum + each, 0);
  return { positions: fill(n, next), masses: weights.map((each) => each / total) };
}
