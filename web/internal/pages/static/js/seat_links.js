// The dialog that gives out links to a shift's seats. A button marked data-links opens it for the row that it is in.

import { all, one } from "./dom.js";
import { attempt, post } from "./post.js";

export class SeatLinks {
  dialog = one("#seat-links", HTMLDialogElement);

  constructor() {
    document.addEventListener("click", ({ target }) => {
      const row = target instanceof Element && target.matches("[data-links]") ? target.closest("tr") : null;
      if (row?.dataset.shift) this.show(row.dataset.shift, row.dataset.trainee);
    });
    for (const line of all(".seat-link", HTMLElement, this.dialog)) {
      const input = one("input", HTMLInputElement, line);
      const button = one("button", HTMLButtonElement, line);
      input.addEventListener("focus", () => input.select());
      button.addEventListener("click", async () => {
        button.textContent = (await copy(input)) ? "Copied" : "Ctrl+C";
      });
    }
  }

  /**
   * @param {string} shift
   * @param {string} [trainee]
   * @param {Record<string, string>} [tokens] by seat; any that is missing is asked for
   */
  async show(shift, trainee, tokens = {}) {
    one("#seat-links-for", HTMLElement).textContent = trainee ? `${trainee}'s shift` : "the shift";
    one("#seat-links-console", HTMLAnchorElement).href = `/shifts/${shift}/console`;
    for (const button of all(".seat-link button", HTMLButtonElement, this.dialog)) button.textContent = "Copy";
    const inputs = all("input", HTMLInputElement, this.dialog);
    for (const input of inputs) input.value = "";
    await attempt(this.dialog, async () => {
      for (const input of inputs) {
        const token = tokens[input.name] ?? (await post(`/api/shifts/${shift}/seats`, { seat: input.name })).token;
        input.value = `${location.origin}/join/${token}`;
      }
    });
    this.dialog.showModal();
  }
}

/** @param {HTMLInputElement} input */
async function copy(input) {
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // A classroom's server is often plain HTTP, where there is no navigator.clipboard.
    return document.execCommand("copy");
  }
}
