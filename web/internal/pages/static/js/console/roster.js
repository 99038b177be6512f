// A list of things that come and go, each with a line or two and perhaps some buttons.

/**
 * @typedef {object} Row
 * @property {string} key
 * @property {string} title
 * @property {string} [aside] Follows the title, faded.
 * @property {string} [detail]
 * @property {string} [tone]
 * @property {() => void} [open] Makes the title a button.
 * @property {Record<string, () => void>} [actions] By the label of their buttons.
 */

import { html, maybe } from "../dom.js";
import { keyed, mark, write } from "./keyed.js";

/**
 * @param {HTMLElement} list
 * @param {Row[]} rows
 */
export function showRoster(list, rows) {
  for (const [item, row] of keyed(list, rows, makeRow)) {
    const [words, buttons] = item.children;
    const [title, aside, detail] = words?.children ?? [];
    mark(item, "class", row.tone);
    write(title, row.title);
    write(aside, row.aside ?? "");
    write(detail, row.detail ?? "");
    if (title instanceof HTMLButtonElement) title.onclick = row.open ?? null;
    // The buttons go by place and not by label, so that Hold keeps the focus as it becomes Release.
    const actions = Object.entries(row.actions ?? {}).map(([label, act], i) => ({ key: String(i), label, act }));
    for (const [button, { label, act }] of buttons ? keyed(buttons, actions, makeButton) : []) {
      write(button, label);
      mark(button, "aria-label", `${label}: ${row.title}`);
      button.onclick = act;
    }
  }
  if (list.id) write(maybe(`#${list.id}-count`, HTMLElement), rows.length > 0 ? String(rows.length) : "");
}

/** @param {Row} row */
function makeRow({ open }) {
  return html("li", html("div", open ? makeButton() : html("b"), " ", html("small"), html("p")), html("div"));
}

function makeButton() {
  const button = html("button");
  button.type = "button";
  return button;
}

/**
 * Gives a list of choices its options, and keeps what was chosen if it is still one of them.
 * @param {HTMLSelectElement | HTMLDataListElement} list
 * @param {{ key: string, text: string }[]} choices
 */
export function offer(list, choices) {
  for (const [option, { text }] of keyed(list, choices, ({ key }) => new Option("", key))) write(option, text);
}
