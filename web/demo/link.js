// Share links. Every version that was ever written must go on opening.
//
// Version 1 is "#v1." and then JSON, zlib-compressed, in base64url. zlib's checksum shows any damage.
// The JSON has `points`, and where they differ from BLANK, the other fields of a State but `preset`.
import { match } from 'nestmatch';
import { BASELINES } from './baselines.js';
import { BLANK, countOf } from './store.js';

/** @import { State } from './store.js' */

export const MOST_SHARED = 20_000;
const MOST_BYTES = 2e6;

/**
 * @param {BlobPart} data
 * @param {CompressionStream | DecompressionStream} stream
 */
async function through(data, stream) {
  const reader = new Blob([data]).stream().pipeThrough(stream).getReader();
  const chunks = [];
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw new RangeError('it holds too much');
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

/**
 * @param {State} state
 * @returns {Promise<string>} The fragment, with its #.
 */
export async function writeLink(state) {
  if (countOf(state) > MOST_SHARED) {
    throw new RangeError(
      `A link holds up to ${MOST_SHARED.toLocaleString('en-US')} points. Download the CSV instead.`,
    );
  }
  const { points, pointsB, cost, skipCost, axis, overlays } = state;
  const json = JSON.stringify({
    points: [...points],
    pointsB: pointsB ? [...pointsB] : undefined,
    cost,
    skipCost: skipCost ?? undefined,
    axis,
    overlays,
  });
  const bytes = new Uint8Array(
    await (await through(json, new CompressionStream('deflate'))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** @param {unknown} list */
function positions(list) {
  if (!Array.isArray(list) || !list.every(Number.isFinite))
    throw new TypeError('not a list of numbers');
  return Float64Array.from(list);
}

/**
 * @param {string} payload
 * @returns {Promise<State>}
 */
async function readVersion1(payload) {
  const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
    char.charCodeAt(0),
  );
  const saved = JSON.parse(await (await through(bytes, new DecompressionStream('deflate'))).text());
  const { points, pointsB, cost, skipCost, axis, overlays } = { ...BLANK, ...saved };
  match([], { cost, skipCost: skipCost ?? undefined });
  const known = overlays.every((/** @type {string} */ name) => BASELINES.includes(name));
  if (!known || !['number', 'time'].includes(axis)) throw new TypeError('not a view of this page');
  return {
    ...BLANK,
    points: positions(points),
    pointsB: pointsB === null ? null : positions(pointsB),
    cost,
    skipCost,
    axis,
    overlays,
  };
}

/**
 * @param {string} fragment With its #.
 * @returns {Promise<State>}
 */
export async function readLink(fragment) {
  const [, version, payload = ''] = /^#v(\d{1,4})\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > 1)
    throw new Error(`This link is in format ${version}, which is newer than this page.`);
  try {
    if (version !== '1') throw new TypeError('no version');
    return await readVersion1(payload);
  } catch (cause) {
    throw new Error('This link is damaged or cut short, so it could not be opened.', { cause });
  }
}
