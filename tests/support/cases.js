import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const asFloats = (side) => ({ ...side, masses: Float32Array.from(side.masses) });

export const cases = ['match', 'assign', 'transport', 'options']
  .flatMap((name) => JSON.parse(read(`../cases/${name}.json`)))
  .map((each) => (each.float32 ? { ...each, a: asFloats(each.a), b: asFloats(each.b) } : each));

export const earthquakes = read('../../web/demo/data/earthquake-times.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map(Number);
