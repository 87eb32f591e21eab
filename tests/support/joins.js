// Simulated pairs of lists whose true partners are known.
import { random } from './shapes.js';

/**
 * Each event has a time in both lists, or null where its row is missing. `truth` is the mate that
 * pairs the two rows of each event.
 */
function listsOf(events) {
  const inA = events.filter(({ a }) => a !== null);
  const inB = events.filter(({ b }) => b !== null).sort((p, q) => p.b - q.b);
  const indexInB = new Map(inB.map((event, index) => [event, index]));
  return {
    a: inA.map(({ a }) => a),
    b: inB.map(({ b }) => b),
    truth: inA.map((event) => indexInB.get(event) ?? -1),
  };
}

/** An event that has lost one of its two rows, with the given chance. */
function perhapsMissing(event, chance, next) {
  if (next() >= chance) return event;
  return next() < 0.5 ? { ...event, a: null } : { ...event, b: null };
}

/** `event` makes the k-th event. `within` fits its lag. */
export const JOINS = {
  'A daily fare, posted one or two days later, 5% missing': {
    within: [1, 2],
    event: (k, next) => perhapsMissing({ a: k, b: k + 1 + Math.floor(2 * next()) }, 0.05, next),
  },
  'Payments about weekly, up to three days later, 5% missing': {
    within: [0, 3],
    event(k, next) {
      const a = 7 * k + Math.floor(7 * next());
      return perhapsMissing({ a, b: a + Math.floor(4 * next()) }, 0.05, next);
    },
  },
  'Replies in order, about one gap later, 3% missing': {
    within: [0.8, 1.2],
    event(k, next) {
      const a = k + 0.5 * next();
      return perhapsMissing({ a, b: a + 0.8 + 0.4 * next() }, 0.03, next);
    },
  },
  'Exact times, of which 5% are far off': {
    within: [-10, 10],
    event(k, next) {
      const a = k + next();
      return { a, b: next() < 0.05 ? a + 20 * next() - 10 : a };
    },
  },
};

export function simulate(name, events, seed) {
  const next = random(seed);
  return listsOf(Array.from({ length: events }, (_, k) => JOINS[name].event(k, next)));
}

/** The share of a's rows that got their true partner, or were rightly left without one. */
export const shareRight = (mate, truth) =>
  truth.filter((partner, k) => mate[k] === partner).length / truth.length;
