// The link, the embed snippet, the drawing, and the file of points and settings.
import { button, byId, part } from '../../shared/dom.js';
import { toCsv, toSnippet } from '../formats/exports.js';
import { writeLink } from '../formats/link.js';
import { download, report, resultOf } from './downloads.js';

/**
 * Safari lets a page write to the clipboard only during the click, so it is given the text as a
 * promise. The text is shown as well, for when the browser refuses.
 * @param {string} what
 * @param {Promise<string> | string} pending
 */
async function copy(what, pending) {
  const copied = writeToClipboard(Promise.resolve(pending)).then(
    () => true,
    () => false,
  );
  const box = byId('shared', HTMLTextAreaElement);
  box.value = await pending;
  box.hidden = false;
  if (await copied) return `Copied the ${what}.`;
  box.select();
  return `Copy the ${what} from this box.`;
}

/** @param {Promise<string>} text */
async function writeToClipboard(text) {
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  blob.catch(() => {}); // the caller reports why there is no text
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** @type {import('../state/page.js').Panel} */
export function sharePanel({ store, figure }) {
  const actions = {
    'copy-link': () =>
      copy(
        'link',
        writeLink(store.state).then((link) => new URL(link, location.href).href),
      ),
    'copy-snippet': () =>
      copy('snippet', toSnippet(store.state, new URL('element.global.js', location.href))),
    'save-svg': () =>
      resultOf(figure) && download('nestmatch.svg', 'image/svg+xml', figure.toSVG()),
    'save-csv': () =>
      download(
        'nestmatch points and settings.csv',
        'text/csv',
        toCsv(store.state, resultOf(figure)),
      ),
  };
  for (const [id, action] of Object.entries(actions)) {
    button(id).addEventListener('click', () => {
      part('shared').hidden = true;
      report(part('share-message'), action);
    });
  }
  return () => {};
}
