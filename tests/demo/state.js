// The workbench without its page: files go through the reader, changes through `valid`, and a state
// into the figure's own model, which solves it.
import assert from 'node:assert/strict';
import { Session } from '../../web/demo/workbench/import/session.js';
import { propertiesOf, withEdit } from '../../web/demo/workbench/state/figure.js';
import { Source } from '../../web/demo/workbench/state/source-table.js';
import { BLANK } from '../../web/demo/workbench/state/store.js';
import { valid } from '../../web/demo/workbench/state/valid.js';
import { withData, withSaved } from '../../web/demo/workbench/state/with-data.js';
import { Model } from '../../web/element/model/model.js';
import { READERS } from '../../web/element/model/properties.js';

export const list = (...values) => Float64Array.from(values);

export const stateOf = (fields) => valid({ ...BLANK, ...fields });

/** The state after a file is loaded into a slot. */
export async function loaded(
  state,
  contents,
  { name = 'a.csv', slot = 0, roles, options = {} } = {},
) {
  const input = new File([contents], name);
  const report = await new Session(input, () => {}).read(options, roles);
  assert.equal(report.problem?.message, undefined);
  if (report.saved) return valid(withSaved(state, report.saved));
  const source = new Source(
    { input, slot, options: report.options, roles: report.roles },
    report.sheet,
  );
  return valid(withData(state, report.data, source));
}

export async function twoLists(first, second, roles) {
  const state = await loaded(BLANK, first, { name: 'bank.csv', roles });
  return loaded(state, second, { name: 'ledger.csv', slot: 1, roles });
}

function modelOf(state) {
  const model = new Model(() => {});
  for (const [name, value] of Object.entries({ ...propertiesOf(state), labels: state.labels })) {
    if (name in READERS) model.assign(name, READERS[name](value));
  }
  return model;
}

export function solved(state) {
  const model = modelOf(state);
  model.refresh(false);
  assert.ifError(model.error);
  return model.solution.result;
}

/** The state after the user selects a point, or none, and `edit` does something to the model. */
export function edited(state, selected, edit) {
  const model = modelOf(state);
  model.select(selected);
  edit(model);
  return valid(withEdit(state, { ...model.properties, inspected: selected < 0 ? [] : [selected] }));
}
