// Bring your own data: paste it, choose a file, or drop one anywhere on the page.
import { button, byId, input, makeButton, messageOf, part, say } from '../dom.js';
import { ReadError, checkSize, readColumn, readTable } from '../reader/index.js';
import { refitted } from './units.js';

/** @import { Column, ReadOptions } from '../reader/read-error.js' */

/** @param {Column} column */
function label({ name, cells }) {
  const short = (/** @type {string} */ text) => (text.length > 24 ? `${text.slice(0, 24)}…` : text);
  return `${short(name)} (${cells
    .slice(0, 2)
    .map(({ text }) => short(text))
    .join('; ')}${cells.length > 2 ? '; …' : ''})`;
}

/** @type {import('./main.js').Panel} */
export function dataPanel({ store, open: replace }) {
  const message = part('data-message');
  const choices = part('data-choices');
  const picker = byId('column', HTMLSelectElement);
  const target = byId('target', HTMLSelectElement);
  let latest = 0;

  /**
   * Runs one step of reading. If it fails the points stay, and if it was in doubt it can be run again.
   * @param {ReadOptions} options
   * @param {(options: ReadOptions) => void} step
   */
  function attempt(options, step) {
    choices.replaceChildren();
    try {
      step(options);
    } catch (error) {
      const ways = error instanceof ReadError ? error.choices : [];
      say(
        message,
        `${messageOf(error)} ${ways.length > 0 ? 'Which is it?' : 'The points on the page are unchanged.'}`,
        true,
      );
      choices.append(
        ...ways.map((way) =>
          makeButton(way.label, () => attempt({ ...options, ...way.options }, step)),
        ),
      );
      message.scrollIntoView({ block: 'nearest' });
    }
  }

  /**
   * @param {Column} column
   * @param {string[]} notes
   * @param {ReadOptions} options
   */
  function load(column, notes, options) {
    const { points, axis, notes: more } = readColumn(column, options);
    const { pointsB } = store.state;
    const set =
      pointsB && target.value === 'b'
        ? { pointsB: points, massesB: null }
        : { points, masses: null };
    replace(refitted({ ...store.state, ...set, axis, labels: null }));
    say(
      message,
      [
        `Loaded ${points.length.toLocaleString('en-US')} point${points.length === 1 ? '' : 's'}.`,
        ...notes,
        ...more,
      ].join(' '),
    );
  }

  /** @param {() => string | Promise<Uint8Array>} source */
  async function open(source) {
    const turn = ++latest;
    say(message, '');
    part('column-fields').hidden = true;
    const [read] = await Promise.allSettled([(async () => source())()]);
    if (turn !== latest) return;
    attempt({}, (options) => {
      if (read.status === 'rejected') throw read.reason;
      const { columns, notes } = readTable(read.value, options);
      if (columns.length === 1) return load(columns[0], notes, options);
      picker.replaceChildren(...columns.map((column) => new Option(label(column))));
      button('use-column').onclick = () =>
        attempt(options, (each) => load(columns[picker.selectedIndex], notes, each));
      part('column-fields').hidden = false;
      say(message, `There are ${columns.length} columns with numbers. Pick the one to use.`);
      picker.focus();
    });
  }

  /** @param {FileList | null | undefined} files */
  function openFiles(files) {
    const [file, another] = files ?? [];
    if (!file) return;
    open(async () => {
      if (another) throw new ReadError('Drop one file at a time.');
      checkSize(file.size);
      return new Uint8Array(await file.arrayBuffer());
    });
  }

  button('use-text').addEventListener('click', () =>
    open(() => byId('pasted', HTMLTextAreaElement).value),
  );
  input('file').addEventListener('change', () => {
    openFiles(input('file').files);
    input('file').value = ''; // so that choosing it again, once mended, is a change
  });
  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') openFiles(event.dataTransfer.files);
    });
  }
  return ({ pointsB }) => void (part('target-fields').hidden = pointsB === null);
}
