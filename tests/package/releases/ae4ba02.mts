import { arcs, assign, match, transport } from 'nestmatch';
import type { Assignment, Positions, Potentials } from 'nestmatch';

const dates: Positions = new Set([new Date(0), new Date(9)]);
console.log(match(dates).cost, match([0, 1, 50, 99], { amount: 1 }).cost); // → 3 1

const log = [{ at: 0 }, { at: 8 }];
const position = (row: { at: number }) => row.at;
const assigned: Assignment = assign(log, [{ at: 9 }], { position });
console.log(assigned.mate.join()); // → -1,0
const potentials: Potentials = assign([0], [4], { certify: true }).potentials;
console.log(potentials.a[0] + potentials.b[0]); // → 2

const samples = { positions: [0, 0], y: [5, 7] };
const flows = transport(samples, [4], { normalize: true });
console.log(flows.cost, arcs(samples, [4], flows).mass.join()); // → 2 0.5,0.5

const proved = <Options extends { skipCost: number }>(options: Options) =>
  match([0, 1], { ...options, certify: true }).potentials.length;
console.log(proved({ skipCost: 1 })); // → 2
