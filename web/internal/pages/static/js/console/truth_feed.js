// Fetches the true state of a running shift, one request at a time and no more often than the eye needs.

/** @import { Truth } from "./truth.js" */

const LEAST_INTERVAL_MS = 200;
const RETRY_MS = 2000;

export class TruthFeed {
  #source;
  #on;
  #stale = false;
  #busy = false;

  /**
   * @param {string} source
   * @param {object} on
   * @param {(truth: Truth) => void} on.truth
   * @param {() => void} on.lost
   */
  constructor(source, on) {
    this.#source = source;
    this.#on = on;
    document.addEventListener("visibilitychange", () => this.refresh());
  }

  /** Notes that the shift has moved on. The last change is always fetched, however many came before it. */
  async refresh() {
    this.#stale = true;
    if (this.#busy) return;
    this.#busy = true;
    try {
      while (this.#stale && !document.hidden) {
        this.#stale = false;
        const truth = await this.#fetch();
        if (truth) this.#on.truth(truth);
        else this.#on.lost();
        await new Promise((resolve) => setTimeout(resolve, truth ? LEAST_INTERVAL_MS : RETRY_MS));
      }
    } finally {
      this.#busy = false;
    }
  }

  /** @returns {Promise<Truth | undefined>} */
  async #fetch() {
    try {
      const response = await fetch(this.#source, { signal: AbortSignal.timeout(10_000) });
      return response.ok ? await response.json() : undefined;
    } catch {
      return undefined;
    }
  }
}
