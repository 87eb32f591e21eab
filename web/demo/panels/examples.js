import { makeButton, part } from '../dom.js';
import { PRESETS } from '../presets.js';
import { BLANK } from '../store.js';

/**
 * @param {string} preset
 * @returns {import('../store.js').State}
 */
export function presetState(preset) {
  return { ...BLANK, ...PRESETS[preset].make(), preset };
}

/** @param {import('../main.js').Page} page */
export function examplesPanel({ store, figure }) {
  const buttons = Object.entries(PRESETS).flatMap(([key, { name }]) => {
    if (!name) return [];
    const made = makeButton(name, () => {
      store.commit(presetState(key));
      figure.fit();
    });
    made.value = key;
    return made;
  });
  const preset = () => (store.state.preset === null ? null : PRESETS[store.state.preset]);
  const follow = makeButton('', () => store.commit(presetState(preset()?.then?.preset ?? 'start')));
  const lesson = document.createElement('span');
  part('presets').append(...buttons);
  part('lesson').append(lesson, ' ', follow);

  store.addEventListener('change', () => {
    const now = preset();
    const key = now?.name ? store.state.preset : now?.then?.preset;
    for (const each of buttons) each.ariaPressed = String(each.value === key);
    lesson.textContent =
      now?.lesson ?? 'These arcs are the cheapest way to pair your points, under the cost below.';
    follow.textContent = now?.then?.label ?? '';
    follow.hidden = !now?.then;
  });
}
