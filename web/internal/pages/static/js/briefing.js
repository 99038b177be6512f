// Shows a scenario's briefing one step at a time. The shift keeps the place, so every page on it agrees.

/** @import { BriefingPlace, Send, Update } from "./protocol.js" */

import { all, one } from "./dom.js";

export class Briefing {
  #panel;
  #send;
  #steps;
  /** @type {BriefingPlace} */
  #place = { step: 0, in_hand: 0 };
  #step = 0;
  #paused = true;
  #remark = one("#briefing-remark", HTMLElement);
  #folded = false;
  #back = one("#briefing-back", HTMLButtonElement);
  #next = one("#briefing-next", HTMLButtonElement);
  #fold = one("#briefing-fold", HTMLButtonElement);

  /**
   * @param {HTMLElement} panel
   * @param {Send} [send] Without it, Back and Next turn only this page.
   */
  constructor(panel, send) {
    this.#panel = panel;
    this.#send = send;
    this.#steps = all("li:not(#briefing-remark)", HTMLElement, panel);
    this.#back.addEventListener("click", () => this.#turn(this.#step - 1));
    this.#next.addEventListener("click", () => this.#turn(this.#step + 1));
    this.#fold.addEventListener("click", () => {
      this.#folded = !this.#folded;
      this.#draw();
    });
    this.#draw();
  }

  /** @param {Update} update */
  show({ briefing, paused, ended }) {
    if (ended) this.#send = undefined;
    if (!briefing && paused === this.#paused) return;
    if (briefing && briefing.step !== this.#place.step) this.#step = briefing.step;
    this.#place = briefing ?? this.#place;
    this.#paused = paused;
    this.#draw();
  }

  /** @param {number} to */
  #turn(to) {
    this.#step = to;
    this.#send?.(`coach show ${to + 1}`);
    this.#draw();
  }

  #draw() {
    const { in_hand: inHand, instead = [], remark = "", coded } = this.#place;
    const count = this.#steps.length;
    const step = this.#step;
    const folded = this.#folded;
    const astray = step === inHand && remark !== "";
    for (const [i, item] of this.#steps.entries()) {
      // The way out takes the step's room: it names every lever that is still to be moved.
      item.hidden = folded || i !== step || astray;
      for (const [way, words] of all(":scope > span", HTMLElement, item).entries()) {
        words.hidden = instead.includes(i) !== (way === 1);
      }
    }
    const waiting = `✓ Coded. ${this.#paused ? "Start the clock" : "Now wait"}, and watch the trains.`;
    const words = astray ? remark : waiting;
    if (this.#remark.textContent !== words) this.#remark.textContent = words;
    this.#remark.hidden = folded || !(astray || (coded && step === inHand));
    this.#remark.toggleAttribute("data-astray", astray);
    one("#briefing-place", HTMLElement).textContent = `· ${step + 1} of ${count}`;
    this.#back.disabled = step === 0;
    this.#next.disabled = step === count - 1;
    this.#back.hidden = this.#next.hidden = folded;
    this.#fold.ariaExpanded = String(!folded);
    this.#fold.textContent = folded ? "Show" : "Hide";
    this.#panel.toggleAttribute("data-folded", folded);
  }
}
