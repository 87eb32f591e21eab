/** worker.js with the solver, as one classic script. scripts/bundle.js fills it in. */
declare const WORKER_SOURCE: string;
