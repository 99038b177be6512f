// The running log of notices, talk on the telephone, commands and their answers.

/** @import { Notice } from "./protocol.js" */

import { html } from "./dom.js";

const MOST_LINES = 300;
const LINE_PX = 20;

export class Log {
  #element;
  /** @type {Map<string, number>} How often each notice has been written. */
  #written = new Map();
  /** Where the log last scrolled itself to. Anyone who has gone above that is reading back. */
  #rested = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    new ResizeObserver(() => this.#showLast()).observe(element);
  }

  /**
   * @param {Notice[]} notices
   * @param {boolean} [repeated] Whether they come from a snapshot, and so may have been written already. Otherwise the
   *   same words can truly be said twice in one second, while the clock is stopped.
   */
  post(notices, repeated = true) {
    /** @type {Map<string, number>} */
    const counts = new Map();
    /** @type {HTMLElement[]} */
    const lines = [];
    for (const { time, text, from } of notices) {
      const key = [time, from, text].join();
      const count = ((repeated ? counts : this.#written).get(key) ?? 0) + 1;
      counts.set(key, count);
      if (count <= (this.#written.get(key) ?? 0)) continue;
      this.#written.set(key, count);
      lines.push(line(from ? "talk" : "notice", time, text, from));
    }
    if (lines.length > 0) this.#append(lines, false);
  }

  /**
   * @param {"command" | "reply" | "error"} kind
   * @param {string} time
   * @param {string} text
   */
  write(kind, time, text) {
    this.#append([line(kind, time, text)], true);
  }

  /**
   * @param {HTMLElement[]} lines
   * @param {boolean} urgent Whether to show them even to someone who is reading back.
   */
  #append(lines, urgent) {
    const log = this.#element;
    const readingBack = log.scrollTop < this.#rested - LINE_PX;
    log.append(...lines);
    while (log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
    if (urgent || !readingBack) this.#showLast();
    else this.#rested = log.scrollHeight - log.clientHeight;
  }

  /** A long answer is shown from its beginning. */
  #showLast() {
    const log = this.#element;
    log.scrollTop = log.scrollHeight - Math.max(log.clientHeight, log.lastElementChild?.clientHeight ?? 0);
    this.#rested = log.scrollTop;
  }
}

/**
 * @param {string} kind
 * @param {string} time
 * @param {string} text
 * @param {string} [from] Who spoke.
 */
function line(kind, time, text, from) {
  const words = html("span", ...(from ? [html("b", `${from}: `)] : []), text);
  const paragraph = html("p", html("time", time.slice(11, 16)), words);
  paragraph.className = kind;
  return paragraph;
}
