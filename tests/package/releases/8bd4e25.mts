import { align, assign, distances, match } from 'nestmatch';
import type { AlignOptions, Alignment, Histogram, Matching, RecordOptions } from 'nestmatch';

type Row = { day: number; cents: number };
const ledger: Row[] = [{ day: 20, cents: 5 }];
const bank: Row[] = [
  { day: 21, cents: 6 },
  { day: 22, cents: 5 },
];
const by: RecordOptions<Row> = { position: (row) => row.day, group: (row) => row.cents };
const lag: AlignOptions = { within: [0, 3] };
const joined: Required<Alignment> = align(ledger, bank, { ...by, ...lag });
console.log(JSON.stringify(joined)); // → {"cost":2,"mate":{"0":1}}

const wrapped = (...args: Parameters<typeof match>): ReturnType<typeof match> => match(...args);
console.log(wrapped(bank, { position: (row) => (row as Row).day }).cost); // → 1
console.log(match<Row, true>(bank, { position: by.position, certify: true }).potentials.length); // → 2

function join(inOrder: boolean): Matching {
  const result = inOrder ? align([0], [4]) : assign([0], [4], { group: () => 1 });
  return result;
}
console.log(join(true).cost, join(false).cost); // → 4 2
console.log(assign([0], [4], { certify: ledger.length > 0 }).potentials?.a.length); // → 1

const histogram: Histogram = { masses: new Float32Array([1]) };
console.log(distances([histogram], [[9]]).join()); // → 3
