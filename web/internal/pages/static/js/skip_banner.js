// Shows how a long skip is going, and offers to stop it.

/** @import { Skipping } from "./protocol.js" */

import { one } from "./dom.js";

export class SkipBanner {
  #banner;
  #stop;

  /**
   * @param {HTMLElement} banner
   * @param {() => void} stop
   */
  constructor(banner, stop) {
    this.#banner = banner;
    this.#stop = one("button", HTMLButtonElement, banner);
    this.#stop.addEventListener("click", stop);
  }

  get showing() {
    return !this.#banner.hidden;
  }

  /**
   * @param {Skipping | undefined} skipping
   * @param {string} now
   * @param {boolean} mayStop
   */
  show(skipping, now, mayStop) {
    this.#banner.hidden = !skipping;
    if (!skipping) return;
    const days = Math.round((Date.parse(skipping.until.slice(0, 10)) - Date.parse(now.slice(0, 10))) / 86_400_000);
    const day = ["", " tomorrow"][days] ?? ` in ${days} days`;
    one("span", HTMLElement, this.#banner).textContent = `Skipping to ${skipping.until.slice(11, 16)}${day}`;
    one("progress", HTMLProgressElement, this.#banner).value = skipping.percent;
    this.#stop.hidden = !mayStop;
  }
}
