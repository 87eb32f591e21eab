// What a cell seems to be, before its column is known.
import { UNCALCULATED } from '../read-error.js';
import { splitDate, splitTime } from './dates.js';
import { parseSpan } from './durations.js';
import { LONGEST, isNumber, isUnit, splitUnit } from './numbers.js';

const MISSING =
  /^(-{1,3}|[–—?.]|n\.?\/?a\.?|<na>|nan|nat|null|none|nil|missing|undefined|\\N|#N\/A|#[A-Z/0]+[!?])$/i;
/** A value that went wrong, such as <5 or "about 12". It is no name, and must not pass for one. */
const SPOILT =
  /^([<>≤≥~≈±=(+\-−\s]|about|approx\.?|circa|ca\.|under|over)*(\p{Sc}?[.,]?\d|inf(inity)?$|∞)/iu;

/** @param {string} text */
export const isMissing = (text) => MISSING.test(text);

/**
 * A time of day, with or without a zone, or a length of time.
 * @param {string} text
 */
export function isSpan(text) {
  if (text.length > LONGEST) return false;
  const { rest, clock } = splitTime(text);
  return parseSpan(rest ? text : clock) !== null;
}

/**
 * Whether the text is one value, of which every word is understood.
 * @param {string} text
 */
export function isKnownValue(text) {
  if (!/\p{Nd}/u.test(text)) return false;
  if (isNumber(text)) return true;
  const [number, unit] = splitUnit(text);
  return (
    (isNumber(number) && (isUnit(unit.replace(/^\p{Sc}/u, '')) || text.endsWith(number))) ||
    isSpan(text) ||
    splitDate(text) !== null
  );
}

/**
 * The two ends of an interval, as in [2, 4), (0.5,1] or ]1,5; 2,5].
 * @param {string} text
 */
export function intervalEnds(text) {
  const inside = text.length <= LONGEST && /^[[(\]](.*)[[)\]]$/.exec(text)?.[1];
  if (!inside) return undefined;
  return [';', ', ', ',']
    .map((separator) => inside.split(separator).map((end) => end.trim()))
    .find((ends) => ends.length === 2 && ends.every(isKnownValue));
}

/**
 * @param {string} text
 * @returns {'empty' | 'missing' | 'value' | 'spoilt' | 'word'}
 */
export function classify(text) {
  if (!text) return 'empty';
  if (isMissing(text)) return 'missing';
  if (isKnownValue(text)) return 'value';
  if (text === UNCALCULATED || intervalEnds(text)) return 'spoilt';
  return SPOILT.test(text.slice(0, LONGEST)) ? 'spoilt' : 'word';
}

/**
 * Whether a cell makes its row data, and no header.
 * @param {string} text
 */
export function isData(text) {
  const sense = classify(text);
  return sense === 'value' || sense === 'spoilt';
}
