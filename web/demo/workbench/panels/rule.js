// How two sets are paired: in order within a window, or at the least total cost.
import { byId, input, part, say, write } from '../../shared/dom.js';
import { withIgnoreSign, withLag, withMethod } from '../state/changes.js';
import { hasSign } from '../state/keys.js';
import { inMilliseconds } from '../state/source-table.js';
import { kindOf } from '../state/store.js';
import { withAmountsCompared } from '../state/with-data.js';
import { describeFit } from './answer-words.js';
import { editor } from './edit.js';

/** @type {import('../state/page.js').Panel} */
export function rulePanel({ store }) {
  const message = part('rule-message');
  const apply = editor(store, message);
  const unit = byId('lag-unit', HTMLSelectElement);

  for (const method of ['order', 'cost']) {
    input(`method-${method}`).addEventListener('change', () =>
      apply((state) => withMethod(state, method)),
    );
  }
  part('lag-fields').addEventListener('change', () => {
    const [least, most] = ['lag-least', 'lag-most'].map((id) => input(id).valueAsNumber);
    apply((state) => withLag(state, { least, most, unit: Number(unit.value) }));
  });
  input('ignore-sign').addEventListener('change', () =>
    apply((state) => withIgnoreSign(state, input('ignore-sign').checked)),
  );
  input('equal-amounts').addEventListener('change', () =>
    apply((state) => withAmountsCompared(state, input('equal-amounts').checked)),
  );

  return (state) => {
    const { lag, groups, ignoreSign, origins } = state;
    part('rule').hidden = kindOf(state) !== 'two';
    document.body.classList.toggle('in-order', Boolean(lag));
    input(lag ? 'method-order' : 'method-cost').checked = true;
    part('amounts-fields').hidden = !(origins[0]?.amounts && origins[1]?.amounts);
    input('equal-amounts').checked = state.comparesAmounts;
    part('sign-fields').hidden = !groups?.some(hasSign);
    input('ignore-sign').checked = ignoreSign;
    part('lag-fields').hidden = !lag;
    write('lag-reason', describeFit(state));
    say(message, '');
    if (!lag) return;
    input('lag-least').value = String(lag.least);
    input('lag-most').value = String(lag.most);
    unit.value = String(lag.unit);
    unit.hidden = !inMilliseconds(state) && lag.unit === 1;
    write('lag-way', unit.hidden ? `${origins[0]?.unit ?? ''} higher` : 'later');
  };
}
