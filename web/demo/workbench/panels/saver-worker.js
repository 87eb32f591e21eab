// Writes one download, off the main thread.
import { messageOf } from '../../shared/words.js';
import { toCsv } from '../formats/exports.js';
import { tableAsCsv, tableWithPartners } from '../formats/partner-table.js';
import { Source, sourcesOf, withSources } from '../state/source-table.js';

/**
 * @typedef {object} Order
 * @property {import('../state/store.js').State} state
 * @property {import('../state/figure.js').Result} result
 * @property {number} [table] Which loaded table to write with its partners. Without it, the points and settings.
 * @property {boolean} [asWorkbook]
 */

const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
let told = 0;

/** @param {number} progress */
function tell(progress) {
  if (progress - told >= 0.02) self.postMessage({ progress: (told = progress) });
}

/** @param {Order} order */
async function fileFor({ state: posted, result, table, asWorkbook }) {
  if (table === undefined) return new Blob([toCsv(posted, result)], { type: 'text/csv' });
  const state = { ...posted, origins: withSources(posted.origins, Source.revived) };
  const source = sourcesOf(state)[table];
  const cells = tableWithPartners(state, result, source, tell);
  self.postMessage({ progress: null }); // what follows cannot say how far it is
  if (!asWorkbook) return new Blob([tableAsCsv(cells, source.separator)], { type: 'text/csv' });
  const { tableAsWorkbook } = await import('../formats/partner-workbook.js');
  return new Blob([tableAsWorkbook(cells)], { type: WORKBOOK_TYPE });
}

self.onmessage = ({ data }) =>
  fileFor(data).then(
    (file) => self.postMessage({ file }),
    (error) => self.postMessage({ problem: messageOf(error) }),
  );
