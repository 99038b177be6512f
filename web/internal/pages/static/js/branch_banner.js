// Says that the shift is being tried again, and leads to the new one.

/** @import { Branched } from "./protocol.js" */

import { one } from "./dom.js";

export class BranchBanner {
  #banner;
  /** The server tells of a branch again on each new socket, and one that was declined stays declined. */
  #offered = "";

  /** @param {HTMLElement} banner */
  constructor(banner) {
    this.#banner = banner;
    one("button", HTMLButtonElement, banner).addEventListener("click", () => {
      banner.hidden = true;
    });
  }

  /** @param {Branched} branch */
  show({ shift, from }) {
    if (shift === this.#offered) return;
    this.#offered = shift;
    one("span", HTMLElement, this.#banner).textContent = `You can try this again from ${from.slice(11, 16)}.`;
    one("a", HTMLAnchorElement, this.#banner).href = `/shifts/${shift}`;
    this.#banner.hidden = false;
  }
}
