import { readFileSync, writeFileSync } from 'node:fs';
writeFileSync(
  'dist/wasm.js',
  `export default '${readFileSync('dist/nestmatch.wasm').toString('base64')}';\n`,
);
