import { attempt } from './solve.js';

self.onmessage = ({ data }) => {
  const outcome = attempt(data);
  const { solution } = outcome;
  const arrays = solution
    ? [solution.result.mate, solution.mate, ...Object.values(solution.arcs)]
    : [];
  self.postMessage(outcome, { transfer: arrays.map((array) => array.buffer) });
};
