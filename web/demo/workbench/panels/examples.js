import { byId, makeButton, part } from '../../shared/dom.js';
import { PRESETS, isPreset, presetState } from '../state/presets.js';

/** @type {import('../state/page.js').Panel} */
export function examplesPanel({ store, visit }) {
  const buttons = Object.entries(PRESETS).flatMap(([key, { name }]) => {
    if (!name) return [];
    const made = makeButton(name, () => visit(presetState(key)));
    made.value = key;
    return made;
  });
  const preset = () => (isPreset(store.state.preset) ? PRESETS[store.state.preset] : null);
  const follow = makeButton('', () => store.commit(presetState(preset()?.then?.preset ?? 'start')));
  const lesson = document.createElement('span');
  part('presets').append(...buttons);
  part('lesson').append(lesson, ' ', follow);

  const fold = byId('examples', HTMLDetailsElement);

  return ({ isPrivate }) => {
    // Beside the user's own lists, the examples fold away.
    if (fold.classList.contains('folds') !== isPrivate) fold.open = !isPrivate;
    fold.classList.toggle('folds', isPrivate);
    const now = preset();
    const key = now?.name ? store.state.preset : now?.then?.preset;
    for (const each of buttons) each.ariaPressed = String(each.value === key);
    lesson.textContent = now?.lesson ?? '';
    part('lesson').hidden = !now;
    follow.textContent = now?.then?.label ?? '';
    follow.hidden = !now?.then;
  };
}
