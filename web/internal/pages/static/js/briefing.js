// Shows a scenario's briefing one step at a time, moves on as its steps are done, and remembers the place across a reload.

/** @import { Face } from "./face.js" */

import { all, one } from "./dom.js";
import { recall, remember } from "./preferences.js";

export class Briefing {
  #panel;
  #shift;
  #steps;
  /** @type {Map<number, Record<string, string>>} What the machine must show, for each step that is yet to be seen done. */
  #awaited = new Map();
  /** @type {Set<number>} */
  #done = new Set();
  #step = 0;
  #folded = false;
  #back = one("#briefing-back", HTMLButtonElement);
  #next = one("#briefing-next", HTMLButtonElement);
  #fold = one("#briefing-fold", HTMLButtonElement);

  /**
   * @param {HTMLElement} panel
   * @param {string} shift
   */
  constructor(panel, shift) {
    this.#panel = panel;
    this.#shift = shift;
    this.#steps = all("li", HTMLElement, panel);
    for (const [i, { dataset }] of this.#steps.entries()) {
      if (dataset.done) this.#awaited.set(i, JSON.parse(dataset.done));
    }
    this.#back.addEventListener("click", () => this.#show(this.#step - 1));
    this.#next.addEventListener("click", () => this.#show(this.#step + 1));
    this.#fold.addEventListener("click", () => {
      this.#folded = !this.#folded;
      this.#show(this.#step);
    });
    const [rememberedShift, rememberedStep] = recall("briefing")?.split(" ") ?? [];
    this.#show(rememberedShift === shift ? Number(rememberedStep) : 0);
  }

  /**
   * Steps may be done in any order. Each moves the briefing on only once, so Back can return to it.
   * @param {Face} face
   */
  follow(face) {
    let to = this.#step;
    for (const [i, parts] of this.#awaited) {
      if (!face.shows(parts)) continue;
      this.#awaited.delete(i);
      this.#done.add(i);
      if (i === to) while (this.#done.has(to)) to++;
    }
    if (to !== this.#step) this.#show(to);
  }

  /** @param {number} to */
  #show(to) {
    const count = this.#steps.length;
    const step = Math.min(Math.max(to, 0), count - 1);
    const folded = this.#folded;
    this.#step = step;
    remember("briefing", `${this.#shift} ${step}`);
    for (const [i, item] of this.#steps.entries()) item.hidden = folded || i !== step;
    one("#briefing-place", HTMLElement).textContent = `· ${step + 1} of ${count}`;
    this.#back.disabled = step === 0;
    this.#next.disabled = step === count - 1;
    this.#back.hidden = this.#next.hidden = folded;
    this.#fold.ariaExpanded = String(!folded);
    this.#fold.textContent = folded ? "Show" : "Hide";
    this.#panel.toggleAttribute("data-folded", folded);
  }
}
