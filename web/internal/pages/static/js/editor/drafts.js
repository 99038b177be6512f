// Keeps unsaved text in the tab's own storage, by its editor's address, through a reload or a stray click.

const PREFIX = "draft:";

/** @typedef {{ text: string, revision: string, name: string }} Draft */

/**
 * @param {string} address
 * @returns {Draft | undefined}
 */
export function draftAt(address) {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + address) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} address
 * @param {Draft} [draft] Left out, the one there is forgotten.
 */
export function keepDraft(address, draft) {
  try {
    if (draft) sessionStorage.setItem(PREFIX + address, JSON.stringify(draft));
    else sessionStorage.removeItem(PREFIX + address);
  } catch {
    // Storage is full or forbidden. The browser still asks before it leaves the page.
  }
}

export function draftAddresses() {
  return Object.keys(sessionStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
}
