// The element's state: a problem, its solution, and what the user has picked. It knows no DOM.
import { Background } from './background.js';
import * as problems from './problem.js';
import { attempt } from './solve.js';

/** @import { Problem } from './problem.js' */

/** More points than this would hold up a frame or two, and go to the worker. */
const MOST_AT_ONCE = 50_000;

export class Model {
  problem = problems.EMPTY;
  /**
   * While busy, this is still the solution of an earlier problem.
   * @type {import('./solve.js').Solution | null}
   */
  solution = null;
  error = '';
  busy = false;
  editable = false;
  /** The index of the point that keys and buttons act on, or -1. */
  selected = -1;
  /** Whether new points join the second set. */
  addToSecond = false;

  #stale = true;
  #background = new Background((outcome) => this.#settle(outcome));
  #notify;

  /** @param {(what: 'draw' | 'result' | 'input' | 'change') => void} notify */
  constructor(notify) {
    this.#notify = notify;
  }

  /** The solution, if it is that of the present problem. */
  get current() {
    return this.busy || this.#stale ? null : this.solution;
  }

  /** @param {Problem} problem */
  set(problem) {
    this.problem = problem;
    if (this.selected >= problem.positions.length) this.selected = -1;
    if (problem.split === null) this.addToSecond = false;
    this.#stale = true;
    this.#background.request(null);
    this.#notify('draw');
  }

  /**
   * Solves the problem if that is still to do, or begins to.
   * @param {boolean} connected Only an element on a page may keep a worker.
   */
  refresh(connected) {
    if (!this.#stale) return;
    this.busy = this.problem.positions.length > MOST_AT_ONCE;
    this.#stale = this.busy && !connected;
    if (!this.busy) this.#settle(attempt(this.problem));
    else if (connected) this.#background.request(this.problem);
  }

  stop() {
    this.#background.stop();
    this.#stale ||= this.busy;
  }

  /** @param {import('./solve.js').Outcome} outcome */
  #settle({ solution, error }) {
    this.solution = solution ?? null;
    this.error = error ?? '';
    this.busy = false;
    this.#notify('result');
  }

  /** @param {number} index */
  select(index) {
    this.selected = index;
    this.#notify('draw');
  }

  /** @param {number} position */
  add(position, second = this.addToSecond) {
    const [problem, index] = problems.withPointAdded(this.problem, position, second);
    this.selected = index;
    this.#edit(problem);
    this.commit();
  }

  /**
   * Moves the selected point. Call `commit` when it has come to rest.
   * @param {number} position
   */
  move(position) {
    this.#edit(problems.withPointMoved(this.problem, this.selected, position));
  }

  /** Removes the selected point, and selects one beside it. */
  remove() {
    const { problem, selected } = this;
    let next = problems.neighbour(problem.positions, selected, 1);
    if (next < 0) next = problems.neighbour(problem.positions, selected, -1);
    this.selected = next > selected ? next - 1 : next;
    this.#edit(problems.withoutPoint(problem, selected));
    this.commit();
  }

  /** Moves the selected point to the other set. */
  switchSet() {
    const { problem, selected } = this;
    this.problem = problems.withoutPoint(problem, selected);
    this.add(problem.positions[selected], !problems.inSecondSet(problem, selected));
  }

  commit() {
    this.#notify('change');
  }

  /** @param {Problem} problem */
  #edit(problem) {
    this.set(problem);
    this.#notify('input');
  }
}
