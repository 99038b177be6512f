// The running log of notices, talk on the telephone, commands and their answers.

/** @import { Notice } from "./protocol.js" */

import { html } from "./dom.js";

const MOST_LINES = 300;

export class Log {
  #element;
  /** @type {Map<string, number>} How often each notice has been written. */
  #written = new Map();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    new ResizeObserver(() => element.scrollTo(0, element.scrollHeight)).observe(element);
  }

  /**
   * @param {Notice[]} notices
   * @param {boolean} [repeated] Whether they come from a snapshot, and so may have been written already. Otherwise the
   *   same words can truly be said twice in one second, while the clock is stopped.
   */
  post(notices, repeated = true) {
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const { time, text, from } of notices) {
      const key = [time, from, text].join();
      const count = ((repeated ? counts : this.#written).get(key) ?? 0) + 1;
      counts.set(key, count);
      if (count <= (this.#written.get(key) ?? 0)) continue;
      this.#written.set(key, count);
      this.write(from ? "talk" : "notice", time, text, from);
    }
  }

  /**
   * @param {"notice" | "talk" | "command" | "reply" | "error"} kind
   * @param {string} time
   * @param {string} text
   * @param {string} [from] Who spoke.
   */
  write(kind, time, text, from) {
    const log = this.#element;
    const readingBack = log.scrollHeight - log.scrollTop - log.clientHeight > 60;
    const line = html(
      "p",
      html("time", time.slice(11, 16)),
      html("span", ...(from ? [html("b", `${from}: `)] : []), text),
    );
    line.className = kind;
    log.append(line);
    if (log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
    if (readingBack && (kind === "notice" || kind === "talk")) return;
    // A long answer is shown from its beginning.
    log.scrollTop = log.scrollHeight - Math.max(log.clientHeight, line.offsetHeight);
  }
}
