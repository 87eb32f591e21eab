// Small helpers for the page. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} #${id}`);
}

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);
/** @param {string} id */
export const input = (id) => byId(id, HTMLInputElement);
/** @param {string} id */
export const button = (id) => byId(id, HTMLButtonElement);

/**
 * @param {string} text
 * @param {() => void} action
 */
export function makeButton(text, action) {
  const made = document.createElement('button');
  made.type = 'button';
  made.textContent = text;
  made.addEventListener('click', action);
  return made;
}

/**
 * @param {HTMLElement} where
 * @param {string} text
 * @param {boolean} [failed]
 */
export function say(where, text, failed = false) {
  where.textContent = text;
  where.classList.toggle('failed', failed);
}

/**
 * Sets a part's text only if it differs, so that it is not laid out or announced again.
 * @param {string} id
 * @param {string} text
 */
export function write(id, text) {
  if (part(id).textContent !== text) part(id).textContent = text;
}
