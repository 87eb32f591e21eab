import { Call } from './call.js';
import { LIMITS, checkCount, grouped, isList, wrongType } from './check.js';
import { Input, isIterable } from './input.js';
import { addMeasure } from './measure.js';
import { readOptions } from './options.js';

/**
 * @param {unknown} measures
 * @param {string} name
 * @param {number} most As many as the limit on the matrix allows.
 */
function listMeasures(measures, name, most) {
  if (!isIterable(measures)) throw wrongType(name, 'an array or another iterable', measures);
  if (isList(measures)) return measures;
  const list = [];
  for (const measure of measures) if (list.push(measure) > most) break;
  return list;
}

/**
 * @param {unknown} first
 * @param {unknown[]} rest
 */
export function distances(first, ...rest) {
  const square = !isIterable(rest[0]) && rest[1] === undefined;
  const settings = readOptions(rest[square ? 0 : 1], 'distances');
  const as = listMeasures(first, square ? 'list' : 'as', square ? 1e4 : LIMITS.sweep);
  const bs = square ? as : listMeasures(rest[0], 'bs', LIMITS.sweep);
  if (as.length * bs.length > LIMITS.distances || Math.max(as.length, bs.length) > LIMITS.sweep) {
    throw new RangeError(
      `a matrix of ${grouped(as.length)} × ${grouped(bs.length)} is too large: the limit is ${grouped(LIMITS.distances)} distances, so compute it in blocks`,
    );
  }

  const input = new Input(settings, 'measure');
  const starts = [0];
  for (const [name, list] of Object.entries(square ? { list: as } : { as, bs })) {
    for (let k = 0; k < list.length; k++) {
      addMeasure(input, list[k], `${name}[${k}]`);
      checkCount(input.count, 'sweep', 'at least ');
      starts.push(input.count);
    }
  }

  const matrix = new Float64Array(as.length * bs.length);
  const call = new Call(settings, input, 8 * input.count + 4 * starts.length);
  const masses = call.next;
  for (const set of input.sets) {
    if (set.masses) call.put(set.masses);
    else call.instance.doubles.fill(1, call.reserve(8 * set.positions.length) / 8, call.next / 8);
  }
  call.instance.matrix = matrix;
  call.check(
    call.wasm.distances(
      call.io,
      call.positions,
      masses,
      call.putInts(starts),
      input.sets.length,
      as.length,
      Number(square),
      input.precision,
    ),
  );
  call.end();
  return matrix;
}
