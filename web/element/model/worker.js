import { attempt } from './solve.js';

/**
 * @param {unknown} value
 * @returns {ArrayBufferLike[]}
 */
function buffersIn(value) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return value && typeof value === 'object' ? Object.values(value).flatMap(buffersIn) : [];
}

self.onmessage = ({ data }) => {
  const outcome = attempt(data);
  self.postMessage(outcome, { transfer: buffersIn(outcome) });
};
