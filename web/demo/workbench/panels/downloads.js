// The buttons that hand each loaded table back, with its partners.
import { makeButton, part, say } from '../../shared/dom.js';
import { messageOf } from '../../shared/words.js';
import { tableAsCsv, tableWithPartners } from '../formats/partner-table.js';
import { sourcesOf } from '../state/source-table.js';

/** @import { Source } from '../state/source-table.js' */

const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/**
 * @param {string} name
 * @param {string} type
 * @param {BlobPart} contents
 */
export function download(name, type, contents) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return `Saved ${name}.`;
}

/**
 * Runs an action, and shows what it returns or why it failed.
 * @param {HTMLElement} message
 * @param {() => string | Promise<string>} action
 */
export async function report(message, action) {
  try {
    say(message, await action());
  } catch (error) {
    say(message, messageOf(error), true);
  }
}

/** @param {import('nestmatch/element').NestedArcs} figure */
export function resultOf({ result }) {
  if (!result) throw new Error('There are no pairs to save until the points are solved.');
  return result;
}

/** @type {import('../state/page.js').Panel} */
export function downloadsPanel({ store, figure }) {
  const message = part('answer-message');

  /**
   * @param {Source} source
   * @param {string} name
   * @param {string} ending
   */
  async function save(source, name, ending) {
    const table = tableWithPartners(store.state, resultOf(figure), source);
    const file = `${name.replace(/\.\w+$/, '')} with partners${ending}`;
    if (ending === '.csv') return download(file, 'text/csv', tableAsCsv(table, source.separator));
    say(message, `Writing ${file}…`);
    const { tableAsWorkbook } = await import('../formats/partner-workbook.js');
    return download(file, WORKBOOK_TYPE, tableAsWorkbook(table));
  }

  /**
   * The first button gives the kind of file that was loaded, and the second the other kind.
   * @param {Source} source
   * @param {string} name
   */
  function buttonsFor(source, name) {
    const [own, other] = source.isWorkbook ? ['.xlsx', '.csv'] : ['.csv', '.xlsx'];
    const saving = (/** @type {string} */ ending) => () =>
      report(message, () => save(source, name, ending));
    const second = makeButton(`as ${other}`, saving(other));
    second.ariaLabel = `Download ${name} with partners as ${other}`;
    const pair = document.createElement('span');
    pair.append(makeButton(`Download ${name} with partners`, saving(own)), second);
    return pair;
  }

  /** @type {Source[]} */
  let shown = [];
  return (state) => {
    const sources = sourcesOf(state);
    if (sources.length === shown.length && sources.every((each, k) => each === shown[k])) return;
    const lost =
      sources.length < shown.length &&
      sources.every((each) => shown.includes(each)) &&
      !state.preset;
    shown = sources;
    const pasted = (/** @type {number} */ k) =>
      sources.length > 1 ? `the ${k === 0 ? 'first' : 'second'} list` : 'your table';
    part('own-tables').replaceChildren(
      ...sources.map((source, k) => buttonsFor(source, source.name || pasted(k))),
    );
    const why = 'These points no longer match the rows of a table that was loaded.';
    say(message, lost ? `${why} Undo brings back its download.` : '');
  };
}
