// Remembers small choices in the browser. One that forbids storage just forgets them.

/** @param {string} name */
export function recall(name) {
  try {
    return localStorage.getItem(`highball.${name}`);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  try {
    localStorage.setItem(`highball.${name}`, value);
  } catch {
    // The choice still holds for this page.
  }
}

/** Leaves nothing for the next person at this browser: no choice, and no draft of the instructor's. */
export function forgetAll() {
  try {
    localStorage.clear();
    sessionStorage.clear();
  } catch {
    // A browser that forbids storage has kept nothing.
  }
}
