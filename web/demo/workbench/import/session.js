// One input, read again and again as the user corrects the guess. It runs in the reader's worker.
import { NeedsCalendar, useCalendar } from '../../reader/cell/calendar.js';
import { checkHasNumbers, openAny } from '../../reader/file/input.js';
import { RESHAPING, ReadError } from '../../reader/read-error.js';
import { likelyRoles } from '../../reader/roles/likely-roles.js';
import { previewOf } from '../../reader/roles/preview.js';
import { assemble, groupsOf } from '../../reader/roles/roles.js';
import { readSavedCsv } from '../formats/saved-csv.js';
import { checkedState } from '../formats/saved.js';

/** @import { Sheet } from '../../reader/table/layout.js' */
/** @import { Choice, ReadOptions } from '../../reader/read-error.js' */
/** @import { Roles } from '../../reader/roles/roles.js' */

/**
 * All that could be made out. What comes after a problem is absent.
 * @typedef {object} Report
 * @property {import('../state/with-data.js').Saved} [saved] From one of the workbench's own files.
 * @property {string[]} [sheets]
 * @property {Sheet} [sheet]
 * @property {Roles} [roles]
 * @property {string[]} [groups]
 * @property {ReturnType<typeof previewOf>} [preview]
 * @property {ReturnType<typeof assemble>['data']} [data]
 * @property {boolean} [clean] Whether it is one column, of which nothing was left out.
 * @property {{ message: string, choices: Choice[] }} [problem]
 */

/** @param {Record<string, unknown>} own */
function savedFrom(own) {
  try {
    return { state: checkedState(own), settled: own.cost !== undefined };
  } catch (error) {
    throw new ReadError(
      `This file of the workbench’s is damaged: ${/** @type {Error} */ (error).message}.`,
    );
  }
}

export class Session {
  #given;
  #progress;
  /** @type {Promise<import('../../reader/file/input.js').Input> | undefined} */
  #opened;
  /** @type {{ key: string, sheet: Sheet } | undefined} */
  #last;

  /**
   * @param {Blob | string} input
   * @param {(share: number) => void} progress
   */
  constructor(input, progress) {
    this.#given = input;
    this.#progress = progress;
  }

  /**
   * @param {ReadOptions} options
   * @param {Roles} [roles] By default, the likeliest column gives the positions.
   * @returns {Promise<Report>}
   */
  async read(options, roles) {
    /** @type {Report} */
    const report = {};
    try {
      await this.#fill(report, options, roles);
    } catch (error) {
      if (error instanceof NeedsCalendar) {
        useCalendar(await import('luxon'));
        return this.read(options, roles);
      }
      const message = error instanceof Error ? error.message : String(error);
      report.problem = { message, choices: error instanceof ReadError ? error.choices : [] };
    }
    return report;
  }

  /**
   * @param {Report} report
   * @param {ReadOptions} options
   * @param {Roles} [given]
   */
  async #fill(report, options, given) {
    const input = await (this.#opened ??= openAny(this.#given, this.#progress));
    report.sheets = input.sheets;
    const own = input.text && readSavedCsv(input.text, this.#progress);
    if (own) {
      report.saved = savedFrom(own);
      return;
    }
    const key = JSON.stringify(RESHAPING.map((name) => options[name]));
    if (this.#last?.key !== key) this.#last = { key, sheet: input.read(options) };
    const { sheet } = this.#last;
    const { columns } = sheet;
    report.sheet = sheet;
    checkHasNumbers(sheet);
    const roles = (report.roles = given ?? likelyRoles(columns));
    if (roles.group !== undefined) report.groups = groupsOf(columns[roles.group]);

    report.preview = previewOf(sheet, roles, new Map(), options);
    const { data, readings } = assemble(columns, roles, options);
    report.preview = previewOf(sheet, roles, readings, options);
    report.data = data;
    const whole = data.a.points.length === columns[0].lines.length;
    report.clean =
      columns.length === 1 &&
      whole &&
      !sheet.skipped?.length &&
      !sheet.offers?.some((offer) => offer.options.skipHidden) &&
      (report.sheets?.length ?? 1) === 1;
  }
}
