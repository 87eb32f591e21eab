// How two sets are paired: in order within a gap, or at the least total cost.
import { byId, input, part, say } from '../../shared/dom.js';
import { withGap, withIgnoreSign, withMethod } from '../state/changes.js';
import { hasSign } from '../state/keys.js';
import { inMilliseconds } from '../state/source-table.js';
import { kindOf } from '../state/store.js';
import { withAmountsCompared } from '../state/with-data.js';
import { editor } from './edit.js';

/** @type {import('../state/page.js').Panel} */
export function rulePanel({ store }) {
  const message = part('rule-message');
  const apply = editor(store, message);
  const unit = byId('gap-unit', HTMLSelectElement);
  const direction = byId('gap-direction', HTMLSelectElement);

  for (const method of ['order', 'cost']) {
    input(`method-${method}`).addEventListener('change', () =>
      apply((state) => withMethod(state, method)),
    );
  }
  part('gap-fields').addEventListener('change', () => {
    const within = /** @type {import('../state/store.js').Within} */ ({
      gap: input('gap').valueAsNumber,
      unit: Number(unit.value),
      direction: direction.value,
    });
    apply((state) => withGap(state, within));
  });
  input('ignore-sign').addEventListener('change', () =>
    apply((state) => withIgnoreSign(state, input('ignore-sign').checked)),
  );
  input('equal-amounts').addEventListener('change', () =>
    apply((state) => withAmountsCompared(state, input('equal-amounts').checked)),
  );

  return (state) => {
    const { within, groups, ignoreSign, origins } = state;
    part('rule').hidden = kindOf(state) !== 'two';
    document.body.classList.toggle('in-order', Boolean(within));
    input(within ? 'method-order' : 'method-cost').checked = true;
    part('amounts-fields').hidden = !(origins[0]?.amounts && origins[1]?.amounts);
    input('equal-amounts').checked = state.comparesAmounts;
    part('sign-fields').hidden = !groups?.some(hasSign);
    input('ignore-sign').checked = ignoreSign;
    part('gap-fields').hidden = !within;
    say(message, '');
    if (!within) return;
    input('gap').value = String(within.gap);
    unit.value = String(within.unit);
    unit.hidden = !inMilliseconds(state) && within.unit === 1;
    part('gap-own-unit').textContent = (unit.hidden && origins[0]?.unit) || '';
    direction.value = within.direction;
  };
}
