// The two slots for the user's lists: choose a file, drop one, or paste text.
import { button, byId, input, part } from '../../shared/dom.js';
import { counted } from '../../shared/words.js';
import { withoutList } from '../state/with-data.js';
import { freeSlot } from './import-state.js';
import { Importer } from './importer.js';

/** The endings of the ids of each slot's parts. */
const SLOTS = ['a', 'b'];

/**
 * @param {import('../state/store.js').State} state
 * @param {number} slot
 */
function contentsOf({ points, pointsB, origins, names, preset }, slot) {
  const count = (slot === 0 ? points : pointsB)?.length ?? 0;
  const source = origins[slot]?.source;
  if (count === 0) return 'empty';
  if (source) return `${source.name || 'pasted text'}, ${counted(count, 'row')}`;
  const name = preset ? 'an example' : names?.[slot];
  return [name, counted(count, 'point')].filter(Boolean).join(', ');
}

/** @type {import('../state/page.js').Panel} */
export function slotsPanel(page) {
  const { store, open, forget } = page;
  const importer = new Importer(page);

  /**
   * @param {FileList | null | undefined} files
   * @param {number | undefined} slot
   */
  function openFiles(files, slot) {
    const [file, another] = files ?? [];
    if (!file) return;
    if (another) importer.close('Drop one file at a time, on each list in turn.', true);
    else if (slot === undefined)
      importer.close('Drop it on the list that it should replace.', true);
    else importer.begin({ input: file, slot, options: {} });
  }

  SLOTS.forEach((id, slot) => {
    const chooser = input(`file-${id}`);
    chooser.addEventListener('change', () => {
      openFiles(chooser.files, slot);
      chooser.value = ''; // so that choosing it again, once it is fixed, is a change
    });
    button(`use-text-${id}`).addEventListener('click', () =>
      importer.begin({ input: byId('pasted', HTMLTextAreaElement).value, slot, options: {} }),
    );
    button(`columns-${id}`).addEventListener('click', () => {
      const [own, other] = [slot, 1 - slot].map((k) => store.state.origins[k]?.source);
      if (own) importer.begin({ ...own.request, slot: own === other ? 0 : slot });
    });
    button(`remove-${id}`).addEventListener('click', () => {
      const source = store.state.origins[slot]?.source;
      if (source) forget(source);
      open(withoutList(store.state, slot));
      importer.close('Removed the list, and deleted what this browser had stored of it.');
    });
  });

  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type !== 'drop') return;
      const slot = SLOTS.findIndex((id) => event.composedPath().includes(part(`slot-${id}`)));
      openFiles(event.dataTransfer.files, slot < 0 ? freeSlot(store.state) : slot);
    });
  }

  return (state) =>
    SLOTS.forEach((id, slot) => {
      part(`contents-${id}`).textContent = contentsOf(state, slot);
      part(`choose-${id}`).textContent = state.origins[slot] ? 'Replace' : 'Choose a file';
      part(`columns-${id}`).hidden = !state.origins[slot];
      const counts = [state.points.length, state.pointsB?.length ?? 0];
      const isRemovable = state.isPrivate ? counts[slot] > 0 : !state.preset && !counts.includes(0);
      part(`remove-${id}`).hidden = !isRemovable;
    });
}
