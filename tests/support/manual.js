import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/ensure.js';

/** The code blocks of one language in a page of the manual. */
export function snippets(page, language) {
  const blocks = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms');
  return [...readFileSync(join(root, page), 'utf8').matchAll(blocks)].map(([, code]) => code);
}
