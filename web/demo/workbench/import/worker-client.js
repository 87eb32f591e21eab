// The page's end of the reader's worker.

/** @import { Report } from './session.js' */

export class WorkerClient {
  #worker = new Worker(new URL('reader.js', import.meta.url), { type: 'module' });
  #turn = 0;
  #input;

  /**
   * @param {Blob | string} input
   * @param {(share: number) => void} progress
   * @param {(report: Report) => void} done Hears only of the latest request.
   */
  constructor(input, progress, done) {
    this.#input = input;
    this.#worker.onmessage = ({ data }) => {
      if ('progress' in data) progress(data.progress);
      else if (data.turn === this.#turn) done(data.report);
    };
    this.#worker.onerror = () =>
      done({ problem: { message: 'The reader could not be started.', choices: [] } });
  }

  /**
   * @param {import('../../reader/read-error.js').ReadOptions} options
   * @param {import('../../reader/roles/roles.js').Roles} [roles]
   */
  request(options, roles) {
    this.#worker.postMessage({
      input: this.#turn === 0 ? this.#input : null,
      turn: ++this.#turn,
      options,
      roles,
    });
  }

  stop() {
    this.#worker.onmessage = null;
    this.#worker.terminate();
  }
}
