// The machine beside a territory's text. It follows the station that the caret is on.

/** @import { Checked, Outline } from "./editor.js" */

import { all, one } from "../dom.js";

export class Drawing {
  #frame = one("#drawing", HTMLElement);
  #note = one("#drawing-note", HTMLElement);
  /** @type {Outline[]} */
  #stations = [];

  /** @param {Checked} checked */
  show({ machine, outline }) {
    this.#frame.toggleAttribute("data-stale", !machine);
    if (!machine) {
      this.#note.textContent = this.#frame.firstChild
        ? "This is the machine as it was before the error."
        : "The machine is drawn once the errors are mended.";
      return;
    }
    const { scrollLeft } = this.#frame;
    // The server has escaped all that was typed.
    this.#frame.innerHTML = machine;
    this.#frame.scrollLeft = scrollLeft;
    this.#stations = outline?.keys?.stations?.items ?? [];
    this.#note.textContent = "Redrawn as you type. Click a station's line to see it here.";
  }

  /** @param {number} line */
  follow(line) {
    const name = this.#stations.findLast((station) => station.line <= line)?.keys?.name?.text;
    const title = all("[data-station]", SVGElement, this.#frame).find((each) => each.dataset.station === name);
    if (!title) return;
    const [box, frame] = [title.getBoundingClientRect(), this.#frame.getBoundingClientRect()];
    this.#frame.scrollLeft += box.left + box.width / 2 - frame.left - frame.width / 2;
  }
}
