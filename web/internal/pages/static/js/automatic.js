// Says what the automatic dispatcher has of the territory, trades the desk with him, and takes back what was handed over.

/** @import { Desk, Send, Update } from "./protocol.js" */

import { maybe, one } from "./dom.js";
import { AUTOMATIC, isOwn } from "./seat.js";

export class AutomaticDesk {
  #card = one("#automatic", HTMLElement);
  #takeOver = maybe("#take-over", HTMLButtonElement);
  #handBack = maybe("#hand-back", HTMLButtonElement);
  #takeBack = maybe("#take-back", HTMLButtonElement);

  /** @param {Send} send */
  constructor(send) {
    // Each button gives way to the other, which must then have the keyboard.
    this.#takeOver?.addEventListener("click", () => send("take over").then(() => this.#handBack?.focus()));
    this.#handBack?.addEventListener("click", () => send("hand back").then(() => this.#takeOver?.focus()));
    this.#takeBack?.addEventListener("click", () => send("take back"));
  }

  /** @param {Update} update */
  show({ desks, ended }) {
    if (desks) this.#showDesks(desks);
    if (!ended) return;
    this.#card.hidden = true;
    this.#takeBack?.remove();
    this.#handBack?.toggleAttribute("disabled", true);
  }

  /** @param {Desk[]} desks */
  #showDesks(desks) {
    const his = desks.find((desk) => desk.seat === AUTOMATIC)?.stations ?? [];
    const whole = his.length > 0 && desks.length === 1;
    const line = desks.flatMap((desk) => desk.stations ?? []);
    const part = his.length === 1 ? his[0] : `${his.length} of the ${line.length} stations`;
    one("p", HTMLElement, this.#card).textContent = `The automatic dispatcher has ${whole ? "the desk" : part}.`;
    this.#card.hidden = his.length === 0;
    this.#card.toggleAttribute("data-whole", whole);
    // Where there is Take over, that is the way back from the automatic dispatcher.
    const lent = desks.filter((desk) => desk.lenders?.some(isOwn) && !(desk.seat === AUTOMATIC && this.#takeOver));
    this.#takeBack?.toggleAttribute("hidden", lent.length === 0);
    // The instructor trades the first dispatcher's desk.
    const own = document.body.dataset.seat?.replace("instructor", "dispatcher");
    this.#handBack?.toggleAttribute("hidden", !desks.some((desk) => desk.seat === own));
  }
}
