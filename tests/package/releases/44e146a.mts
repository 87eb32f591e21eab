import { arcs, assign, match, pyramid, transport } from 'nestmatch';
import type { Cost, Matching, MatchOptions, Measure, Numbers } from 'nestmatch';
import type { NestedArcs } from 'nestmatch/element';

const points: Numbers = new Float64Array([0, 9, 10, 25]);
const cost: Cost = { type: 'power', alpha: 0.5 };
const options: MatchOptions = { cost, odd: 'skip', method: 'pyramid' };
const matching: Matching = match(points, options);
console.log(matching.cost, matching.mate.join()); // → 6 3,2,1,0
console.log(match(points, { certify: true }).potentials.length); // → 4
console.log(arcs(points, matching).depth.join(), pyramid(points).cell(0, 3).winner); // → 0,1 first

const assigned: Matching = assign([0, 8], [8, 16, 100], { cost });
console.log(assigned.cost, assigned.mate.join()); // → 4 1,0

const supply: Measure = { positions: [0], masses: [2] };
console.log(transport(supply, { positions: [1, 4], masses: [1, 1] }).cost); // → 3

export const costOf = (figure: NestedArcs): number | undefined => figure.result?.cost;
