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

/** The length of a circle that the points just fill. */
export function periodOf(points) {
  const sorted = points.toSorted();
  return (sorted.at(-1) - sorted[0]) * (1 + 1 / points.length);
}

const grid = (n, shift = 0) => fill(n, (k) => k + shift);

function bumps(n, shift) {
  const bump = (k, centre, width) => Math.exp(-((((k - shift) / n - centre) / width) ** 2));
  return fill(n, (k) => bump(k, 0.2, 0.03) + bump(k, 0.5, 0.1) / 2 + bump(k, 0.8, 0.01));
}

/** Pairs of distributions with about n points a side. Their totals differ, so pass `normalize`. */
export const MEASURES = {
  random: (n, next) => [0, 1].map(() => ({ positions: fill(n, next), masses: fill(n, next) })),
  // Tenths with equal totals, so that many levels of the walk differ only by rounding.
  decimals(n, next) {
    const masses = fill(n, () => Math.ceil(9 * next()) / 10);
    return [0, 1].map(() => ({ positions: fill(n, next), masses }));
  },
  // One histogram, and the same with 2% of noise in each bin.
  noise(n, next) {
    const masses = fill(n, () => 0.5 + next());
    const noisy = masses.map((mass) => mass * (0.98 + 0.04 * next()));
    return [masses, noisy].map((each) => ({ positions: grid(n), masses: each }));
  },
  // A spectrum: the same n peaks, each moved by up to the mean gap.
  peaks(n, next) {
    const [positions, masses] = [fill(n, next), fill(n, next)];
    const moved = positions.map((x) => x + (2 * next() - 1) / n);
    return [positions, moved].map((each) => ({ positions: each, masses }));
  },
  // A smooth histogram of three bumps, moved by about 1% of its width.
  bumps: (n, next) =>
    [0, (n * (1 + next())) / 150].map((shift) => ({ positions: grid(n), masses: bumps(n, shift) })),
  // The same masses on two grids, half a step apart.
  interleaved(n, next) {
    const masses = fill(n, next);
    return [0, 0.5].map((shift) => ({ positions: grid(n, shift), masses }));
  },
  samples: (n, next) =>
    [1, -1].map((sign) => ({ positions: fill(n + sign * (Math.floor(n / 7) + 1), next) })),
  apart: (n, next) =>
    [0, 2].map((from) => ({ positions: fill(n, () => from + next()), masses: fill(n, next) })),
};

export const measures = (name, n, seed = 1) => MEASURES[name](n, random(seed));
