// Bring your own data: paste it, choose a file, or drop one anywhere on the page.
import { button, byId, counted, input, makeButton, part, say } from '../dom.js';
import { countOf } from '../store.js';
import { drawPreview, listenToPreview } from './preview.js';
import { Reading } from './reading.js';
import { DAY, refitted } from './units.js';

/** @import { ReadOptions } from '../reader/read-error.js' */
/** @import { Roles, Side } from '../reader/roles.js' */
/** @import { Report } from '../reader/session.js' */
/** @import { State } from '../store.js' */

/**
 * The state with new data, in place of both sets or of just one.
 * @param {State} state
 * @param {NonNullable<Report['data']>} data
 * @param {string} target 'all', 'a' or 'b'.
 * @param {boolean} circle
 * @returns {State}
 */
function withData(state, data, target, circle) {
  const { points, pointsB, masses, massesB, labels } = state;
  /** @type {(Side | null)[]} */
  const old = [
    { points, masses, labels: labels?.slice(0, points.length) ?? null },
    pointsB && { points: pointsB, masses: massesB, labels: labels?.slice(points.length) ?? null },
  ];
  const whole = target === 'all' || data.b !== null;
  const a = whole || target === 'a' ? data.a : /** @type {Side} */ (old[0]);
  const second = whole ? data.b : target === 'a' ? old[1] : data.a;
  // Masses wait for a second set to move to.
  const b = second ?? (a.masses && { points: new Float64Array(), masses: null, labels: null });
  const named = [a, b ?? []].flat().flatMap((side) => side.labels ?? []).length > 0;
  const totals = [a, b].map(
    (side) => side?.masses?.reduce((sum, mass) => sum + mass, 0) ?? side?.points.length,
  );
  return refitted({
    ...state,
    points: a.points,
    pointsB: b?.points ?? null,
    masses: a.masses,
    massesB: b?.masses ?? null,
    // Two histograms are mostly compared by their shapes.
    normalize: Boolean((a.masses ?? b?.masses) && totals.every(Boolean) && totals[0] !== totals[1]),
    labels: named
      ? [a, b ?? []]
          .flat()
          .flatMap((side) => Array.from(side.points, (_, k) => side.labels?.[k] ?? ''))
      : null,
    period: circle ? DAY : whole ? null : state.period,
    axis: data.axis,
  });
}

/** @type {import('./main.js').Panel} */
export function dataPanel({ store, open }) {
  const message = part('data-message');
  const bar = byId('progress', HTMLProgressElement);
  /** @type {Reading | null} */
  let reading = null;
  /** @type {{ options: ReadOptions, roles?: Roles, report: Report, circle: boolean }} */
  let now = { options: {}, report: {}, circle: false };

  function close() {
    reading?.stop();
    reading = null;
    part('preview').hidden = part('busy').hidden = true;
    part('data-choices').replaceChildren();
    say(message, '');
  }

  /** @param {Partial<typeof now>} change */
  function request(change) {
    now = { ...now, ...change };
    bar.removeAttribute('value');
    part('busy').hidden = false;
    button('use-data').disabled = true;
    say(message, '');
    reading?.request(now.options, now.roles);
  }

  /**
   * @param {ReadOptions} change
   * @param {boolean} reshapes
   */
  function correct(change, reshapes) {
    const options = { ...now.options, ...change, zones: { ...now.options.zones, ...change.zones } };
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    request({ options: Object.fromEntries(given), roles: reshapes ? undefined : now.report.roles });
  }

  function load() {
    const { data, sheet } = now.report;
    if (!data) return;
    const before = store.state;
    open(
      withData(
        before,
        data,
        byId('target', HTMLSelectElement).value,
        now.circle && data.kind === 'clock',
      ),
    );
    const { normalize, pointsB, masses, skipCost, cost } = store.state;
    const notes = [
      `Loaded ${counted(data.a.points.length + (data.b?.points.length ?? 0), 'point')}.`,
      ...(sheet?.notes ?? []),
      ...data.notes,
      normalize && 'The totals differ, so each side is scaled to 1.',
      masses && pointsB?.length === 0 && 'Now load the masses to move to, as set B.',
      (skipCost !== null || cost.type !== 'power') &&
        'The cost and any price were fitted to the new spacing.',
    ];
    say(message, notes.filter(Boolean).join(' '));
  }

  /** @param {NonNullable<Report['saved']>} file */
  function restore({ state: saved, settled }) {
    close();
    // A file of version 1 holds no settings, so the present ones are fitted to it.
    const { cost, skipCost, overlays } = store.state;
    open(settled ? { ...saved, overlays } : refitted({ ...saved, cost, skipCost, overlays }));
    say(message, `Loaded ${counted(countOf(saved), 'point')}, as they were saved.`);
  }

  /** @param {Report} report */
  function show(report) {
    const { saved, data, problem, sheet, clean } = report;
    if (saved) return restore(saved);
    now.report = report;
    part('busy').hidden = true;
    part('preview').hidden = false;
    button('use-data').disabled = !data;
    drawPreview(report, now.options);
    const ways = [
      ...(problem?.choices ?? []),
      ...(data?.offers.filter(({ options }) => !options.as || options.as !== now.options.as) ?? []),
    ];
    const reshapes = (/** @type {ReadOptions} */ options) =>
      ['delimiter', 'header', 'layout'].some((key) => key in options);
    const buttons = ways.map(({ label, options }) =>
      makeButton(label, () => correct(options, reshapes(options))),
    );
    if (data?.kind === 'date' && data.offers.length > 0)
      buttons.push(makeButton('Read as plain numbers', () => correct({ as: undefined }, false)));
    if (data?.kind === 'clock') {
      const toggle = makeButton('Put them on a 24-hour circle', () => {
        toggle.ariaPressed = String((now.circle = !now.circle));
        if (clean) load();
      });
      toggle.ariaPressed = String(now.circle);
      buttons.push(toggle);
    }
    part('data-choices').replaceChildren(...buttons);
    if (problem)
      say(
        message,
        `${problem.message} ${ways.length > 1 ? 'Which is it?' : 'The points on the page are unchanged.'}`,
        true,
      );
    else if (clean) return load();
    else
      say(
        message,
        [
          'Check the table, and then load it.',
          ...(sheet?.notes ?? []),
          ...(data?.notes ?? []),
        ].join(' '),
      );
    message.scrollIntoView({ block: 'nearest' });
  }

  /** @param {Blob | string} source */
  function begin(source) {
    close();
    reading = new Reading(source, (share) => (bar.value = share), show);
    request({ options: {}, roles: undefined, report: {}, circle: false });
  }

  /** @param {FileList | null | undefined} files */
  function openFiles(files) {
    const [file, another] = files ?? [];
    if (another)
      say(message, 'Drop one file at a time. The second can then be loaded as set B.', true);
    else if (file) begin(file);
  }

  listenToPreview(correct, (roles) => request({ roles }));
  button('use-data').addEventListener('click', load);
  button('close-data').addEventListener('click', close);
  button('cancel').addEventListener('click', () => {
    close();
    say(message, 'Cancelled. The points on the page are unchanged.');
  });
  button('use-text').addEventListener('click', () =>
    begin(byId('pasted', HTMLTextAreaElement).value),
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
  return () => {};
}
