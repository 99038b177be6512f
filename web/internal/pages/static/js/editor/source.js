// The YAML text, with its lines numbered and marked.

/** @import { Remark } from "./editor.js" */

import { html, one } from "../dom.js";

/** @param {Remark[]} remarks */
export function gravity(remarks) {
  return remarks.every((remark) => remark.warning) ? "warning" : "error";
}

export class Source {
  frame = one("#source", HTMLElement);
  area = one("textarea", HTMLTextAreaElement, this.frame);
  #numbers = one(".numbers", HTMLElement, this.frame);

  constructor() {
    this.area.addEventListener("input", () => this.#number());
    this.area.addEventListener("scroll", () => {
      this.#numbers.scrollTop = this.area.scrollTop;
    });
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    if (text !== this.area.value) this.area.value = text;
    this.#number();
  }

  /** The line that the caret is on, from 1. */
  get line() {
    return this.text.slice(0, this.area.selectionStart).split("\n").length;
  }

  /** @param {Remark[]} remarks */
  mark(remarks) {
    for (const row of this.#numbers.querySelectorAll("[data-remark]")) row.removeAttribute("data-remark");
    for (const { line } of remarks) {
      const here = remarks.filter((remark) => remark.line === line);
      this.#numbers.children[line - 1]?.setAttribute("data-remark", gravity(here));
    }
  }

  /** @param {number} line */
  goTo(line) {
    const lines = this.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const caret = start + Math.max(lines[line - 1]?.search(/\S/) ?? 0, 0);
    this.area.setSelectionRange(caret, caret);
    this.area.focus();
    const row = this.#numbers.children[line - 1];
    if (row instanceof HTMLElement) this.area.scrollTo(0, row.offsetTop - this.area.clientHeight / 2);
  }

  #number() {
    const lines = this.text.split("\n");
    for (let n = this.#numbers.childElementCount; n > lines.length; n--) this.#numbers.lastElementChild?.remove();
    for (const [i, line] of lines.entries()) {
      const row = this.#numbers.children[i] ?? this.#numbers.appendChild(html("div"));
      if (row.textContent !== line) row.textContent = line;
    }
    this.#numbers.scrollTop = this.area.scrollTop;
  }
}
