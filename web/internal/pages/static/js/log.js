// The running log of notices, commands and their answers.

/** @import { Notice } from "./protocol.js" */

import { html } from "./dom.js";

const MOST_LINES = 300;

export class Log {
  #element;
  /** @type {Set<string>} A snapshot repeats the latest notices, which must not be written twice. */
  #written = new Set();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    new ResizeObserver(() => element.scrollTo(0, element.scrollHeight)).observe(element);
  }

  /** @param {Notice[]} notices */
  post(notices) {
    for (const { time, text } of notices) {
      if (this.#written.has(time + text)) continue;
      this.#written.add(time + text);
      this.write("notice", time, text);
    }
  }

  /**
   * @param {"notice" | "command" | "reply" | "error"} kind
   * @param {string} time
   * @param {string} text
   */
  write(kind, time, text) {
    const log = this.#element;
    const readingBack = log.scrollHeight - log.scrollTop - log.clientHeight > 60;
    const line = html("p", html("time", time.slice(11, 16)), html("span", text));
    line.className = kind;
    log.append(line);
    if (log.childElementCount > MOST_LINES) log.firstElementChild?.remove();
    if (readingBack && kind === "notice") return;
    // A long answer is shown from its beginning.
    log.scrollTop = log.scrollHeight - Math.max(log.clientHeight, line.offsetHeight);
  }
}
