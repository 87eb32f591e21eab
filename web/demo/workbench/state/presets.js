// Examples that each teach one thing.
import earthquakes from '../../data/earthquake-times.csv';
import { columnsOf, dailyHighs, strongEarthquakes } from '../../data/index.js';
import { BLANK } from './store.js';

/**
 * @typedef {object} Preset
 * @property {string} [name] Without one it has no button, and is reached from another.
 * @property {string} lesson
 * @property {() => Partial<import('./store.js').State>} make
 * @property {{ label: string, preset: string }} [then]
 */

const at = (/** @type {number[]} */ ...list) => Float64Array.from(list);
/** @type {(count: number, place: (k: number) => number) => Float64Array} */
const several = (count, place) => new Float64Array(count).map((_, k) => place(k));
const anywhere = (/** @type {number} */ count) =>
  several(count, () => Math.round(Math.random() * 1e4) / 100);
const twoGroups = (/** @type {number} */ gap) =>
  at(-17, -13, -10, -6, 0, 9, 10.5, 20, ...[20, 30, 31.5, 41].map((x) => x + gap));

/** @type {Record<string, Preset>} */
export const PRESETS = {
  start: {
    name: 'Twelve points',
    lesson:
      'These arcs are the cheapest way to pair the points. Drag a point or slide alpha, and watch them regroup.',
    make: () => ({ points: at(0, 20, 22, 46, 48, 74, 85, 87, 89, 91, 95, 100) }),
  },
  smallest: {
    name: 'Smallest nest',
    lesson:
      'One long arc over one short arc can beat two middling ones. Pull the middle points apart until the nest breaks.',
    make: () => ({ points: at(0, 1, 1.1, 2.1) }),
  },
  trap: {
    name: 'Greedy’s trap',
    lesson:
      'Taking the closest pairs first, below the line, strands the two ends. Here it is cheaper not to nest.',
    make: () => ({ points: at(0, 9, 17, 26, 34, 43), overlays: ['greedy'] }),
  },
  onion: {
    name: 'Onion',
    lesson:
      'Each layer is seven times as wide as the last, and all five nest. Zoom in to find the core, or raise alpha to see the onion fall apart.',
    make: () => ({
      points: at(-2401, -343, -49, -7, -1, 1, 7, 49, 343, 2401),
      cost: { type: 'power', alpha: 0.15 },
    }),
  },
  clusters: {
    name: 'Clusters',
    lesson:
      'A cluster with an odd count must send one point abroad. Its long arc passes over the even clusters, which keep to themselves.',
    make: () => ({
      points: at(0, 2, 5, 24, 26.5, 28.5, 31, 49, 51, 70, 73, 75, 92, 95, 97, 100),
      cost: { type: 'power', alpha: 0.3 },
    }),
  },
  random: {
    name: 'Random',
    lesson:
      'Forty points at random: close pairs settle first, and those left between them reach far. Choose Random again for another draw.',
    make: () => ({ points: anywhere(40), cost: { type: 'power', alpha: 0.25 } }),
  },
  apart: {
    name: 'Hidden arcs survive',
    lesson:
      'Two groups, each paired on its own. The paper proves that the hidden arcs will stay, whatever is added at either side.',
    make: () => ({ points: twoGroups(22) }),
    then: { label: 'Join the groups', preset: 'joined' },
  },
  joined: {
    lesson:
      'The two long exposed arcs gave way to a better pair. Both hidden arcs are just as they were, which is what lets a solver set them aside for good.',
    make: () => ({ points: twoGroups(1.5) }),
    then: { label: 'Part the groups', preset: 'apart' },
  },
  sets: {
    name: 'Two sets',
    lesson:
      'Circles pair only with squares. Pairing them in sorted order, below the line, shifts every point a little. It is cheaper to send one point a long way.',
    make: () => ({
      points: at(0, 20, 39, 61, 80, 87, 96),
      pointsB: at(17, 36, 57, 77, 84, 91, 100),
      overlays: ['neighbours'],
    }),
  },
  weather: {
    name: 'Two cities',
    lesson:
      'The days of 2015 by their highest temperature in °C, from NOAA: Seattle’s (A) move to match New York’s (B). Drag a bar to change it.',
    make: dailyHighs,
  },
  clock: {
    name: 'A clock',
    lesson:
      'One week’s strongest earthquakes, from the USGS feed, paired by their time of day in UTC.',
    make: strongEarthquakes,
  },
  earthquakes: {
    name: 'Earthquakes',
    lesson:
      'The times of 1,707 earthquakes in one week, from the USGS feed. The count is odd, so one is unpaired. Zoom in to see the nests.',
    make: () => ({ points: Float64Array.from(columnsOf(earthquakes)[0], Number), axis: 'time' }),
  },
  million: {
    name: 'A million',
    lesson:
      'Two sets of half a million random points, solved exactly in the background. Zoom in for more nests.',
    make: () => ({
      points: several(5e5, () => Math.random() * 1e6),
      pointsB: several(5e5, () => Math.random() * 1e6),
    }),
  },
};

/**
 * A link may name an example that this page no longer has.
 * @param {string | null} name
 * @returns {name is string}
 */
export const isPreset = (name) => name !== null && Object.hasOwn(PRESETS, name);

/**
 * @param {string} preset
 * @returns {import('./store.js').State}
 */
export function presetState(preset) {
  return { ...BLANK, ...PRESETS[preset].make(), preset };
}
