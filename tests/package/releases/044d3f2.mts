import { assign, distances, match, pyramid, transport } from 'nestmatch';
import type { MatchOptions, Positions } from 'nestmatch';

const costOf = (x: Parameters<typeof match>[0]) => match(x).cost;
const positionsOf = (x: Parameters<typeof match>[0]): Positions => x;
const optionsOf = (options: Parameters<typeof match>[1]): MatchOptions | undefined => options;
console.log(costOf(positionsOf([0, 4])), optionsOf(undefined)); // → 2 undefined

const proofOf = (x: Parameters<typeof assign>[0]) => assign(x, x, { certify: true }).potentials.a;
console.log(proofOf([1, 2]).length); // → 2

const either = (flag: boolean) => (flag ? match : pyramid)([0, 1]).cost;
console.log(either(true), either(false)); // → 1 1

const target = { positions: [4], masses: [1] };
const named = { masses: [1, 0], dates: ['May', 'June'] };
const binned = { masses: [1, 0], binEdges: [10, 20, 30] };
const plotted = { positions: [0], y: [5] };
console.log([named, binned, plotted].map((side) => transport(side, target).cost).join()); // → 2,2,2

console.log(distances([{ masses: [1, 0] }, { masses: [0, 1] }]).join()); // → 0,1,1,0
console.log(match([1n, 2n, 3n, 7n], { group: (x) => x % 2n === 0n, odd: 'skip' }).mate.join()); // → 2,-1,0,-1

const withFlag = <Certify extends boolean>(certify: Certify) => match([0, 1], { certify });
console.log(withFlag(true).potentials.length); // → 2
