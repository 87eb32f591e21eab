// Shows what the reader made of an input, and the controls that correct it. Text goes in only as text.
import { select } from 'd3-selection';
import { byId, input, part } from '../../shared/dom.js';
import { counted } from '../../shared/words.js';

/** @import { ReadOptions } from '../../reader/read-error.js' */
/** @import { Roles } from '../../reader/roles/roles.js' */
/** @import { Report } from './session.js' */

const ROLES = {
  positions: 'positions',
  key: 'must be equal',
  positionsB: 'second list',
  group: 'groups',
  masses: 'masses',
  massesB: 'second masses',
  labels: 'labels',
};
/** Longer lists of columns or skipped rows are cut, since thousands help nobody. */
const MOST_LISTED = 1000;

const menu = (/** @type {string} */ id) => byId(id, HTMLSelectElement);

/**
 * @param {string} id
 * @param {[string | number, string][]} entries
 * @param {string | number | undefined} value
 * @param {number} [fewest] It is hidden with fewer entries.
 */
function fill(id, entries, value, fewest = 2) {
  menu(id).replaceChildren(
    ...entries.map(([key, text]) => new Option(text.slice(0, 60), String(key))),
  );
  menu(id).value = String(value ?? '');
  /** @type {HTMLElement} */ (menu(id).closest('label')).hidden = entries.length < fewest;
}

/** @param {Report} report */
function drawTable({ preview, roles, sheet }) {
  part('preview-table').hidden = !preview;
  if (!preview || !roles) return;
  const { lines, columns, more } = preview;
  const skipped = (sheet?.skipped ?? []).slice(0, MOST_LISTED);
  const table = select(part('preview-table')).text('').append('table');
  const head = table.append('thead').append('tr');
  head.append('th').text('line');
  for (const { index, name } of columns) {
    const names = Object.entries(ROLES).filter(
      ([role]) => roles[/** @type {keyof Roles} */ (role)] === index,
    );
    head
      .append('th')
      .text(name)
      .classed('chosen', names.length > 0)
      .append('small')
      .text(names.map(([, words]) => words).join(', '));
  }
  const last = lines.at(-1) ?? 0;
  const entries = [
    ...lines.map((line, row) => ({ line, row, text: '', why: '' })),
    ...(more > 0
      ? [{ line: last + 0.5, row: -1, text: `and ${counted(more, 'more row')}`, why: '' }]
      : []),
    ...skipped.map(({ line, cells, why }) => ({
      line,
      why,
      row: -1,
      text: cells.join('  ').slice(0, 120),
    })),
  ];
  const body = table.append('tbody');
  for (const { line, row, text, why } of entries.sort((a, b) => a.line - b.line)) {
    const tr = body.append('tr').classed('skipped', row < 0);
    tr.append('td').text(line % 1 ? '…' : line);
    if (row < 0)
      tr.append('td')
        .attr('colspan', columns.length)
        .text(text)
        .append('small')
        .text(why && `skipped: ${why}`);
    for (const { cells } of row < 0 ? [] : columns) {
      const { text: own = '', became = '' } = cells[row] ?? {};
      tr.append('td')
        .text(own)
        .append('small')
        .text(became && became !== own ? `→ ${became}` : '');
    }
  }
}

/**
 * @param {Report} report
 * @param {ReadOptions} options
 */
export function drawPreview(report, options) {
  const { sheet, sheets = [], roles, groups = [] } = report;
  const used = { ...options, ...sheet?.used };
  drawTable(report);
  fill(
    'read-sheet',
    sheets.map((name) => [name, name]),
    used.sheet,
  );
  fill('read-table', [...(sheet?.tables ?? []).entries()], used.table);
  /** @type {HTMLElement} */ (menu('read-delimiter').closest('label')).hidden =
    Boolean(sheet) && used.delimiter === undefined;
  menu('read-delimiter').value =
    used.delimiter === undefined ? 'auto' : JSON.stringify(used.delimiter);
  menu('read-layout').value = used.layout ?? '';
  menu('read-decimal').value = used.decimal ?? '';
  menu('read-order').value = used.order ?? '';
  input('read-header').value = String(used.header ?? '');

  part('roles').hidden = !roles;
  const columns = [
    ...(sheet?.columns ?? [])
      .slice(0, MOST_LISTED)
      .map(({ name }) => name)
      .entries(),
  ];
  /** @type {[string, string][]} */
  const none = columns.length > 1 ? [['', 'none']] : [];
  fill('role-positions', columns, roles?.positions);
  for (const role of /** @type {const} */ (['key', 'masses', 'massesB', 'labels']))
    fill(`role-${role}`, [...none, ...columns], roles?.[role]);
  /** @type {(prefix: string, words: string) => [string, string][]} */
  const seconds = (prefix, words) =>
    columns.length > 1 ? columns.map(([c, name]) => [`${prefix} ${c}`, `${words} ${name}`]) : [];
  const second =
    roles?.group !== undefined
      ? `group ${roles.group}`
      : roles?.positionsB !== undefined
        ? `positionsB ${roles.positionsB}`
        : '';
  fill(
    'role-second',
    [...none, ...seconds('positionsB', 'the column'), ...seconds('group', 'grouped by')],
    second,
  );
  ['a', 'b'].forEach((side, k) =>
    fill(
      `role-group-${side}`,
      groups.map((name) => [name, name]),
      (roles?.groups ?? groups)[k],
    ),
  );
}

/** @type {Partial<Record<keyof ReadOptions, ReadOptions>>} What another choice of each makes void. */
const VOIDS = { sheet: { table: undefined, header: undefined }, table: { header: undefined } };

/**
 * @param {(change: ReadOptions) => void} correct
 * @param {(roles: Roles) => void} cast
 */
export function listenToPreview(correct, cast) {
  /** @type {(name: keyof ReadOptions, parse?: (value: string) => unknown) => void} */
  const on = (name, parse = String) =>
    part(`read-${name}`).addEventListener('change', ({ target }) => {
      const { value } = /** @type {HTMLSelectElement} */ (target);
      const detected = value === '' || value === 'auto';
      correct({ ...VOIDS[name], [name]: detected ? undefined : parse(value) });
    });
  on('sheet');
  on('table', Number);
  on('delimiter', JSON.parse);
  on('header', Number);
  on('layout');
  on('decimal');
  on('order');

  part('roles').addEventListener('change', ({ target }) => {
    const column = (/** @type {string} */ role) =>
      menu(`role-${role}`).value === '' ? undefined : Number(menu(`role-${role}`).value);
    const [second, index] = menu('role-second').value.split(' ');
    const regrouped = target === menu('role-second') || second !== 'group';
    cast({
      positions: column('positions') ?? 0,
      key: column('key'),
      masses: column('masses'),
      massesB: column('massesB'),
      labels: column('labels'),
      ...(second && { [second]: Number(index) }),
      ...(!regrouped && { groups: [menu('role-group-a').value, menu('role-group-b').value] }),
    });
  });
}
