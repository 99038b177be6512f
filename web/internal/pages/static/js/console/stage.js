// Shares the frame's height between the railroad and the panel, at one scale, so that each stands over the other.

/** @import { Viewport } from "../viewport.js" */

import { boardShare } from "../board.js";
import { one } from "../dom.js";

/** A window this tall has room for the levers without making the drawings small. */
const TALL = matchMedia("(height >= 900px)");

export class Stage {
  #frame;
  #levers;
  /** @type {Viewport | undefined} */
  #viewport;

  /**
   * @param {HTMLElement} frame Holds both drawings.
   * @param {HTMLButtonElement} levers The switch that shows them.
   */
  constructor(frame, levers) {
    this.#frame = frame;
    this.#levers = levers;
    levers.addEventListener("click", () => this.toggle());
    TALL.addEventListener("change", () => this.#show(TALL.matches));
    this.#show(TALL.matches);
  }

  /** @param {Viewport} viewport It is kept on the same place when the scale changes. */
  watch(viewport) {
    this.#viewport = viewport;
  }

  toggle() {
    const span = this.#viewport?.span;
    this.#show(this.#levers.ariaChecked !== "true");
    if (span) this.#viewport?.center(span.left + span.width / 2);
    // At the left end nothing has scrolled, but the view has changed all the same.
    this.#frame.dispatchEvent(new Event("scroll"));
  }

  /** @param {boolean} levers */
  #show(levers) {
    const railroad = one(".railroad", SVGSVGElement, this.#frame).viewBox.baseVal.height;
    const drawing = one(".machine", SVGSVGElement, this.#frame);
    const machine = drawing.viewBox.baseVal.height;
    const whole = railroad + machine * (levers ? 1 : boardShare(drawing));
    this.#levers.ariaChecked = String(levers);
    document.body.style.setProperty("--railroad-share", `${(100 * railroad) / whole}%`);
    document.body.style.setProperty("--machine-share", `${(100 * machine) / whole}%`);
  }
}
