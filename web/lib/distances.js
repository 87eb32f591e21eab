import { Call } from './call.js';
import { LIMITS, checkCount, grouped, isList, wrongType } from './check.js';
import { Input, isIterable } from './input.js';
import { addMeasure } from './measure.js';
import { readOptions } from './options.js';

/** @import { By, DistanceOptions, ItemOf, OptionsFor, Position, Side, Weighed } from './types.js' */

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
 * @template [T=never]
 * @overload
 * @param {Iterable<Side<Iterable<T>>>} list
 * @param {DistanceOptions & By<T> & Weighed<T>} options
 * @returns {Float64Array}
 */
/**
 * @template [A=never]
 * @template [B=never]
 * @overload
 * @param {Iterable<Side<Iterable<A>>>} as
 * @param {Iterable<Side<Iterable<B>>>} bs
 * @param {DistanceOptions & By<A | B> & Weighed<A | B>} options
 * @returns {Float64Array}
 */
/**
 * The cost of `transport` from each measure of `as` to each of `bs`: an n × m matrix, by rows.
 * @overload
 * @param {Iterable<Side>} as
 * @param {Iterable<Side>} bs
 * @param {DistanceOptions & Weighed<Position>} [options]
 * @returns {Float64Array}
 */
/**
 * The cost of `transport` between every two measures: an n × n matrix, by rows.
 * @overload
 * @param {Iterable<Side>} list
 * @param {DistanceOptions & Weighed<Position>} [options]
 * @returns {Float64Array}
 */
/**
 * @template {Side<Iterable<unknown>>} S
 * @template {Side<Iterable<unknown>>} R
 * @overload
 * @param {Iterable<S>} as
 * @param {Iterable<R>} bs
 * @param {DistanceOptions & By<ItemOf<S | R>> & Weighed<ItemOf<S | R>>} options
 * @returns {Float64Array}
 */
/**
 * @template [A=never]
 * @template [B=never]
 * @overload
 * @param {Iterable<Side<Iterable<A>>>} as
 * @param {Iterable<Side<Iterable<B>>>} bs
 * @param {OptionsFor<A | B, DistanceOptions & Weighed<A | B>>} options
 * @returns {Float64Array}
 */
/**
 * @template {Side<Iterable<unknown>>} S
 * @overload
 * @param {Iterable<S>} list
 * @param {OptionsFor<ItemOf<S>, DistanceOptions & Weighed<ItemOf<S>>>} options
 * @returns {Float64Array}
 */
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
