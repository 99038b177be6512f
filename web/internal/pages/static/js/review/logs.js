// The lists under the replay. Each line leads to its own moment.

/** @typedef {{ at: number, who: string, text: string }} Entry */

import { keyed, mark } from "../console/keyed.js";
import { timeAt } from "../console/moments.js";
import { html } from "../dom.js";

/**
 * Shows a log with the line for the present near its foot.
 * @param {HTMLElement} list
 * @param {Entry[]} entries
 * @param {string} start The time at which the shift began.
 * @param {number} now
 */
export function showLog(list, entries, start, now) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  const items = entries.map((entry) => {
    const key = JSON.stringify(entry);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return { ...entry, key: `${key}${seen.get(key)}` };
  });
  const lines = keyed(list, items, ({ at, who, text }) => {
    const words = html("span", ...(who ? [html("b", who), " "] : []), text);
    const link = html("a", html("time", timeAt(start, at).slice(11)), words);
    link.href = `?at=${at}`;
    link.dataset.at = String(at);
    return html("li", link);
  });
  for (const [line, { at }] of lines) mark(line, "data-when", at === now ? "now" : at > now && "later");
  const last = lines.findLast(([, { at }]) => at <= now)?.[0];
  list.scrollTop = last ? last.offsetTop + last.offsetHeight - list.clientHeight + 22 : 0;
}
