// `align` against `assign`, on simulated lists whose true partners are known.
import { align, assign } from 'nestmatch';
import { JOINS, shareRight, simulate } from '../support/joins.js';
import { markdown } from './report.js';

const TRIALS = 200;
const EVENTS = 100;

function accuracyOf(name) {
  const { within } = JOINS[name];
  // Half of a gap's cost admits just the shorter gaps, so this is a little beyond the window.
  const skipCost = Math.sqrt(1.01 * within[1]) / 2;
  const trials = Array.from({ length: TRIALS }, (_, seed) => simulate(name, EVENTS, seed + 1));
  const percentage = (solve) => {
    const shares = trials.map(({ a, b, truth }) => shareRight(solve(a, b).mate, truth));
    return `${Math.round((100 * shares.reduce((sum, share) => sum + share)) / TRIALS)}%`;
  };
  return [
    name,
    `[${within.join(', ')}]`,
    percentage((a, b) => assign(a, b, { skipCost })),
    percentage((a, b) => align(a, b, { within })),
  ];
}

export function measure() {
  const head = ['Simulated data', 'Window', '`assign` with `skipCost`', '`align` with `within`'];
  return [markdown(head, Object.keys(JOINS).map(accuracyOf))];
}
