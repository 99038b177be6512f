// The dialog that puts on, moves or takes off a train tag.

/** @import { Berth } from "./berths.js" */
/** @import { Send, Tag } from "./protocol.js" */

import { one } from "./dom.js";

export class TagDialog {
  #dialog;
  #send;
  #train = one("#tag-train", HTMLInputElement);
  #track = one("#tag-track", HTMLSelectElement);
  #direction = one("#tag-direction", HTMLSelectElement);
  #error = one("#tag-error", HTMLElement);

  /**
   * @param {HTMLDialogElement} dialog
   * @param {Berth[]} berths
   * @param {Send} send
   */
  constructor(dialog, berths, send) {
    this.#dialog = dialog;
    this.#send = send;
    this.#track.append(...berths.map(({ label, track }) => new Option(label.replace(/^the /, ""), track)));
    dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#give(`tag ${this.#train.value} ${this.#track.value} ${this.#direction.value}`);
    });
    one("#tag-remove", HTMLButtonElement).addEventListener("click", () => {
      if (this.#train.reportValidity()) this.#give(`untag ${this.#train.value}`);
    });
    one("#tag-cancel", HTMLButtonElement).addEventListener("click", () => dialog.close());
  }

  /**
   * @param {Pick<Tag, "train" | "track" | "direction">} tag
   * @param {Tag[]} known The trains to offer.
   */
  open(tag, known) {
    one("#tag-trains", HTMLDataListElement).replaceChildren(
      ...known.map(({ label, train }) => new Option(label, train)),
    );
    this.#train.value = tag.train;
    this.#track.value = tag.track;
    this.#direction.value = tag.direction;
    this.#error.textContent = "";
    this.#dialog.showModal();
    (tag.train ? this.#track : this.#train).focus();
  }

  /** @param {string} command */
  async #give(command) {
    const { error } = await this.#send(command);
    if (error) this.#error.textContent = error;
    else this.#dialog.close();
  }
}
