// The dialog that puts on, moves or takes off a train tag.

/** @import { Berth } from "./berths.js" */
/** @import { Send, Tag } from "./protocol.js" */

import { all, one } from "./dom.js";
import { mayTag } from "./reach.js";

/** @typedef {{ train: string, label: string, direction: string }} Train */

export class TagDialog {
  #dialog;
  #send;
  #train = one("#tag-train", HTMLInputElement);
  #track = one("#tag-track", HTMLSelectElement);
  #direction = one("#tag-direction", HTMLSelectElement);
  #remove = one("#tag-remove", HTMLButtonElement);
  #error = one("#tag-error", HTMLElement);
  /** @type {Tag[]} Those on the diagram. */
  #tags = [];
  /** @type {Train[]} The trains that are running with no tag. */
  #untagged = [];
  /** @type {Map<string, string>} The track that each train's tag was last seen on. */
  #lastTracks = new Map();

  /**
   * @param {HTMLDialogElement} dialog
   * @param {Berth[]} berths
   * @param {Send} send
   */
  constructor(dialog, berths, send) {
    this.#dialog = dialog;
    this.#send = send;
    this.#track.append(...berths.map(({ label, track }) => new Option(label.replace(/^the /, ""), track)));
    this.#train.addEventListener("input", () => this.#followTrain());
    dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#give(`tag ${this.#named()} ${this.#track.value} ${this.#direction.value}`.trim());
    });
    this.#remove.addEventListener("click", () => this.#give(`tag ${this.#named()} off`));
    one("#tag-cancel", HTMLButtonElement).addEventListener("click", () => dialog.close());
  }

  /** @param {Tag[]} tags */
  show(tags) {
    this.#tags = tags;
    for (const { train, track } of tags) this.#lastTracks.set(train, track);
  }

  /**
   * @param {string} train Empty to suggest one that has no tag.
   * @param {string} track
   */
  async open(train, track) {
    this.#train.value = train;
    this.#track.value = track;
    this.#error.textContent = "";
    this.#followTrain();
    this.#dialog.showModal();
    (train ? this.#track : this.#train).focus();

    const running = await runningTrains(this.#dialog.dataset.lineUp ?? "");
    this.#untagged = running.filter(
      (listed) => mayTag(listed.train) && !this.#tags.some((tag) => tag.train === listed.train),
    );
    one("#tag-trains", HTMLDataListElement).replaceChildren(
      ...this.#untagged.map(({ label, train }) => new Option(`${label}, with no tag`, train)),
      ...this.#tags.filter(({ train }) => mayTag(train)).map(({ label, train }) => new Option(label, train)),
    );
    const [suggested] = this.#untagged;
    if (!suggested || this.#train.value || document.activeElement !== this.#train) return;
    this.#train.value = suggested.train;
    this.#train.select();
    this.#track.value = this.#lastTracks.get(suggested.train) ?? track;
    this.#followTrain();
  }

  /**
   * Finds the train that has been typed, by its name or its label.
   * @param {Train[]} trains
   */
  #typedAmong(trains = [...this.#tags, ...this.#untagged]) {
    const typed = this.#train.value.trim().toLowerCase();
    return trains.find(({ train, label }) => train.toLowerCase() === typed || label.toLowerCase() === typed);
  }

  #named() {
    return this.#typedAmong()?.train ?? this.#train.value.trim();
  }

  #followTrain() {
    this.#direction.value = this.#typedAmong()?.direction ?? "";
    this.#remove.disabled = !this.#typedAmong(this.#tags);
  }

  /** @param {string} command */
  async #give(command) {
    const { error } = await this.#send(command);
    if (error) this.#error.textContent = error;
    else this.#dialog.close();
  }
}

/**
 * Reads from the line-up the trains that are ready or on the line.
 * @param {string} lineUp Its address.
 * @returns {Promise<Train[]>}
 */
async function runningTrains(lineUp) {
  // With no connection there is nothing to suggest, and a banner says why.
  const markup = await fetch(lineUp)
    .then((response) => response.text())
    .catch(() => "");
  const rows = all("tr[data-running]", HTMLElement, new DOMParser().parseFromString(markup, "text/html"));
  return rows.map((row) => {
    const { train = "", direction = "" } = row.dataset;
    return { train, direction, label: one("th", HTMLElement, row).textContent ?? "" };
  });
}
