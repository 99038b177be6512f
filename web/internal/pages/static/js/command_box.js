// The command box: it completes as you type, and recalls what was typed before.

/** @import { Send } from "./protocol.js" */
/** @typedef {{ line: string, help: string }} Completion */

import { html, one } from "./dom.js";

export class CommandBox {
  #input = one("#command", HTMLInputElement);
  #list = one("#completions", HTMLElement);
  #source;
  /** @type {Completion[]} */
  #offered = [];
  /** The index of the completion picked with the arrows, or -1. */
  #picked = -1;
  /** @type {string[]} */
  #history = [];
  #recalled = 0;
  #asking = new AbortController();

  /**
   * @param {HTMLFormElement} form
   * @param {string} source Where completions come from.
   * @param {Send} send
   */
  constructor(form, source, send) {
    this.#source = source;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit(send);
    });
    this.#input.addEventListener("input", () => this.#ask());
    this.#input.addEventListener("keydown", (event) => this.#key(event));
    this.#input.addEventListener("blur", () => this.#close());
    // Pressing on the list must not take the focus from the box, which would close the list first.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  focus() {
    this.#input.focus();
  }

  /** @param {Send} send */
  async #submit(send) {
    const command = this.#input.value.trim();
    if (!command) return;
    if (this.#history.at(-1) !== command) this.#history.push(command);
    this.#recalled = this.#history.length;
    this.#input.value = "";
    this.#close();
    await send(command);
  }

  async #ask() {
    this.#asking.abort();
    this.#asking = new AbortController();
    this.#pick(-1);
    const line = this.#input.value;
    if (!line.trim()) return this.#close();
    try {
      const response = await fetch(`${this.#source}?${new URLSearchParams({ line })}`, { signal: this.#asking.signal });
      if (response.ok) this.#offer((await response.json()) ?? []);
    } catch {
      // Either a later key has asked again, or the banner tells of the lost connection.
    }
  }

  #close() {
    this.#asking.abort();
    this.#offer([]);
  }

  /** @param {Completion[]} completions */
  #offer(completions) {
    this.#offered = completions;
    this.#list.replaceChildren(
      ...completions.map((completion, i) => {
        const help = html("span", completion.help);
        help.className = "help";
        const option = html("li", html("code", completion.line), help);
        option.id = `completion-${i}`;
        option.role = "option";
        option.addEventListener("click", () => this.#accept(completion));
        return option;
      }),
    );
    this.#list.hidden = completions.length === 0;
    this.#input.ariaExpanded = String(completions.length > 0);
    this.#pick(-1);
  }

  /** @param {number} index */
  #pick(index) {
    this.#picked = index;
    for (const [i, option] of [...this.#list.children].entries()) option.ariaSelected = String(i === index);
    const option = this.#list.children[index];
    option?.scrollIntoView({ block: "nearest" });
    if (option) this.#input.setAttribute("aria-activedescendant", option.id);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  /** @param {Completion} completion */
  #accept({ line }) {
    this.#input.value = `${line.trimEnd()} `;
    this.#offer([]);
    this.#ask();
  }

  /** @param {number} way */
  #move(way) {
    const count = this.#offered.length;
    if (count > 0) {
      this.#pick((Math.max(this.#picked, way < 0 ? 0 : -1) + way + count) % count);
      return;
    }
    this.#recalled = Math.min(Math.max(this.#recalled + way, 0), this.#history.length);
    this.#input.value = this.#history[this.#recalled] ?? "";
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const picked = this.#offered[this.#picked];
    const first = this.#offered[0];
    if (event.key === "ArrowUp") this.#move(-1);
    else if (event.key === "ArrowDown") this.#move(1);
    else if (event.key === "Tab" && !event.shiftKey && first) this.#accept(picked ?? first);
    else if (event.key === "Enter" && picked) this.#accept(picked);
    else if (event.key === "Escape" && first) this.#close();
    else if (event.key === "Escape") this.#input.blur();
    else return;
    event.preventDefault();
  }
}
