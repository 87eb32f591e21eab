import { readFileSync } from 'node:fs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

export const cases = ['match', 'assign', 'transport'].flatMap((name) =>
  JSON.parse(read(`../cases/${name}.json`)),
);

export const earthquakes = read('../../web/demo/data/earthquake-times.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map(Number);
