// The workbench without its page: files go through the reader, and changes through `valid`.
import assert from 'node:assert/strict';
import { align, assign, match, transport } from 'nestmatch';
import { Session } from '../../web/demo/workbench/import/session.js';
import { windowOf } from '../../web/demo/workbench/state/gap.js';
import { groupOption } from '../../web/demo/workbench/state/keys.js';
import { Source } from '../../web/demo/workbench/state/source-table.js';
import { BLANK, kindOf } from '../../web/demo/workbench/state/store.js';
import { valid } from '../../web/demo/workbench/state/valid.js';
import { withData, withSaved } from '../../web/demo/workbench/state/with-data.js';

export const list = (...values) => Float64Array.from(values);

export const stateOf = (fields) => valid({ ...BLANK, ...fields });

/** The state after a file is loaded into a slot. */
export async function loaded(state, contents, { name = 'a.csv', slot = 0, roles } = {}) {
  const input = new File([contents], name);
  const report = await new Session(input, () => {}).read({}, roles);
  assert.equal(report.problem?.message, undefined);
  if (report.saved) return valid(withSaved(state, report.saved));
  const source = new Source({ input, slot, options: {}, roles: report.roles }, report.sheet);
  return valid(withData(state, report.data, source));
}

export async function twoLists(first, second, roles) {
  const state = await loaded(BLANK, first, { name: 'bank.csv', roles });
  return loaded(state, second, { name: 'ledger.csv', slot: 1, roles });
}

/** What the figure would find. */
export function solved(state) {
  const { points, pointsB, masses, massesB, normalize, cost } = state;
  const group = groupOption(state);
  if (state.within) return align(points, pointsB, { within: windowOf(state), group });
  const options = { cost };
  for (const name of ['skipCost', 'amount', 'period']) options[name] = state[name] ?? undefined;
  const rest = state.skipCost === null && state.amount === null ? 'skip' : undefined;
  if (kindOf(state) === 'one') return match(points, { ...options, odd: rest });
  if (kindOf(state) === 'two') return assign(points, pointsB, { ...options, group });
  return transport(
    { positions: points, masses: masses ?? undefined },
    { positions: pointsB, masses: massesB ?? undefined },
    { ...options, normalize, excess: normalize ? undefined : rest },
  );
}
