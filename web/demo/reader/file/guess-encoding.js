// The code page of a text file that is not in Unicode. Only a caller with such a file loads this.
import { analyse } from 'chardet';
import { ENCODINGS, WESTERN } from './decode.js';

const SAMPLE_BYTES = 100_000;

/** @type {Record<string, string>} Files that the library names by ISO mostly come from Windows. */
const AS_WINDOWS = {
  'iso-8859-1': WESTERN,
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

// In a short file with a few accents, the library's figures for the Latin code pages are close, and
// a wrong one turns £ into a letter. So another must be fairly sure, and well ahead of the Western one.
const LEAST_CONFIDENCE = 30;
const LEAST_LEAD = 1.5;

/** @param {Uint8Array} bytes */
export function guessEncoding(bytes) {
  // A file may start with many lines of plain ASCII, which tell nothing.
  const firstHigh = bytes.findIndex((byte) => byte >= 0x80);
  const start = bytes.lastIndexOf('\n'.charCodeAt(0), firstHigh) + 1;
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const hasLetters = sample.some((byte) => byte >= 0xc0 || (byte > 0x80 && byte < 0x90));
  if (!hasLetters) return WESTERN;

  const guesses = analyse(sample)
    .map(({ name, confidence }) => ({
      name: AS_WINDOWS[name.toLowerCase()] ?? name.toLowerCase(),
      confidence,
    }))
    .filter(({ name }) => Object.hasOwn(ENCODINGS, name));
  const western = guesses.find(({ name }) => name === WESTERN)?.confidence ?? 0;
  const [best] = guesses;
  const isSure = best?.confidence >= LEAST_CONFIDENCE && best.confidence > LEAST_LEAD * western;
  return isSure ? best.name : WESTERN;
}
