// Single keys that work anywhere on the desk, except while typing or in a dialog.

import { chorded } from "./dom.js";

/** @param {Record<string, () => void>} actions By key, in lower case. */
export function bindShortcuts(actions) {
  document.addEventListener("keydown", (event) => {
    const action = actions[event.key.toLowerCase()];
    const elsewhere = event.target instanceof Element && event.target.closest("input, select, textarea, dialog");
    if (!action || elsewhere || event.defaultPrevented || chorded(event)) return;
    event.preventDefault();
    // A held bracket walks along the machine, but nothing else is worth repeating.
    if (!event.repeat || "[]".includes(event.key)) action();
  });
}
