// The element's words for points and arcs.
import { match } from 'nestmatch';
import { nests, sideOf } from './problem.js';

/** @import { Model } from './model.js' */

export const DAY = 864e5;
const TIME_UNITS = [
  { name: 'day', size: DAY },
  { name: 'hour', size: 36e5 },
  { name: 'minute', size: 6e4 },
  { name: 'second', size: 1e3 },
  { name: 'millisecond', size: 1 },
];

/** @param {number} value */
const brief = (value) => String(Number(value.toPrecision(5)));

/**
 * @param {Model} model
 * @param {number} index
 */
function positionOf({ problem, time }, index) {
  const position = problem.positions[index];
  const date = new Date(position);
  if (!time || Number.isNaN(date.getTime())) return String(Number(position.toPrecision(15)));
  const text = date
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, '');
  return position >= 0 && position < DAY ? text.slice(11) : text;
}

/**
 * @param {Model} model
 * @param {number} index
 */
function endOf(model, index) {
  const label = model.properties.labels?.[index];
  return label ? `${label} (${positionOf(model, index)})` : positionOf(model, index);
}

/**
 * Words to follow others, or none if there are no groups.
 * @param {Model} model
 * @param {number} index
 */
function groupOf({ problem: { groups } }, index) {
  return groups ? `, group ${groups[index]}` : '';
}

/**
 * @param {Model} model
 * @param {number} gap
 */
function gapText({ time }, gap) {
  const unit = time && TIME_UNITS.find(({ size }) => gap >= size);
  if (!unit) return brief(gap);
  return `${brief(gap / unit.size)} ${unit.name}${gap === unit.size ? '' : 's'}`;
}

/**
 * @param {Model} model
 * @param {number} index
 */
export function pointName({ problem, properties }, index) {
  const number = sideOf(problem, index) ? `B${index - Number(problem.split) + 1}` : `A${index + 1}`;
  const name = `Point ${problem.split === null ? index + 1 : number}`;
  return properties.labels?.[index] ? `${name}, ${properties.labels[index]}` : name;
}

/**
 * @param {Model} model
 * @param {number} index
 * @returns {number} The arc of a matching that ends at this point, or -1.
 */
export function arcOf({ current, problem }, index) {
  if (!current || problem.masses) return -1;
  return Math.max(current.arcs.left.indexOf(index), current.arcs.right.indexOf(index));
}

/**
 * @param {Model} model
 * @param {number[]} list One arc, or the flows that are drawn as one ribbon.
 * @returns {string[]} The ends, and then the cost.
 */
export function describeArcs(model, list) {
  if (!model.current) return [];
  const { left, right, from, to, depth, mass, choices } = model.current.arcs;
  const { cost } = model.problem;
  /** @param {number} d */
  const price = (d) =>
    typeof cost === 'function' && d > 0 ? cost(d) : match([0, d], { cost }).cost;
  const [first] = list;
  const total = brief(list.reduce((sum, k) => sum + (mass?.[k] ?? 1) * price(to[k] - from[k]), 0));
  const ends = [left[first], right[first]];
  if (mass) ends.sort((i, j) => i - j); // a flow goes from the first set to the second
  const span = ends.map((end) => endOf(model, end)).join(' to ');
  const group = groupOf(model, left[first]);
  if (choices) {
    const doubt = choices[first] > 1 ? `, one of ${choices[first]} possible partners` : '';
    return [span, `gap ${gapText(model, to[first] - from[first])}${group}${doubt}`];
  }
  if (!mass) {
    const nesting = depth[first] ? `, hidden at depth ${depth[first]}` : ', exposed';
    return [span, `cost ${total}${nests(model.problem) ? nesting : group}`];
  }
  return [
    list.length > 1 ? `${list.length} flows, such as ${span}` : span,
    `mass ${brief(list.reduce((sum, k) => sum + mass[k], 0))}, cost ${total}${list.length > 1 ? '' : group}`,
  ];
}

/**
 * What becomes of a point's mass, in the units in which it was given.
 * @param {Model} model
 * @param {number} index
 */
export function fateOf({ problem, current }, index) {
  const mass = problem.masses?.[index] ?? 0;
  if (!current) return { met: 0, moved: mass, stays: 0 };
  const unit = problem.groupUnits?.[index] ?? problem.units[sideOf(problem, index)];
  const met = unit * current.met[index];
  const moved = unit * current.moved[index];
  const rest = mass - met - moved;
  return { met, moved, stays: rest > 1e-9 * mass ? rest : 0 };
}

/**
 * @param {Model} model
 * @param {number} index
 */
export function describePoint(model, index) {
  const { problem, current } = model;
  const { wrapped } = problem;
  let company = 0;
  for (let k = 0; k < wrapped.length; k++) if (wrapped[k] === wrapped[index]) company++;
  const here = endOf(model, index) + (company > 1 ? `, one of ${company} here` : '');
  if (problem.masses) {
    const { met, moved, stays } = fateOf(model, index);
    const fates = [
      moved > 0 && `${brief(moved)} ${sideOf(problem, index) ? 'arrives' : 'leaves'}`,
      met > 0 && `${brief(met)} is already in place`,
      stays > 0 && `${brief(stays)} is unmoved`,
    ];
    const mass = `mass ${brief(problem.masses[index])}${groupOf(model, index)}`;
    return `${here}\n${[mass, ...(current ? fates.filter(Boolean) : [])].join(', ')}`;
  }
  if (!current) return here;
  const arc = arcOf(model, index);
  return arc < 0
    ? `${here}${groupOf(model, index)}, unpaired`
    : `${here}, arc from ${describeArcs(model, [arc]).join(', ')}`;
}
