import { Session } from './session.js';

/** @type {Session} */
let session;
let told = 0;

/** @param {number} progress */
function tell(progress) {
  if (Math.abs(progress - told) >= 0.02) self.postMessage({ progress: (told = progress) });
}

self.onmessage = async ({ data: { input, turn, options, roles } }) => {
  session ??= new Session(input, tell);
  self.postMessage({ turn, report: await session.read(options, roles) });
};
