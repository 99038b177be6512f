// Fetches from the server as fast as it answers, and no faster: of the requests made meanwhile, only the last is sent.

import { sentence } from "../post.js";

export class Latest {
  #show;
  #complain;
  #wanted = "";
  #busy = false;

  /**
   * @param {(body: string) => void} show
   * @param {(sentence: string) => void} complain Is given nothing when all is well again.
   */
  constructor(show, complain) {
    this.#show = show;
    this.#complain = complain;
  }

  /** Whether what was last asked for has been shown. */
  get settled() {
    return !this.#wanted && !this.#busy;
  }

  /** @param {string} address */
  async ask(address) {
    this.#wanted = address;
    while (this.#wanted && !this.#busy) {
      const next = this.#wanted;
      this.#wanted = "";
      this.#busy = true;
      const answer = await read(next).catch((error) => new Error(sentence(error)));
      this.#busy = false;
      this.#complain(answer instanceof Error ? answer.message : "");
      if (typeof answer === "string") this.#show(answer);
    }
  }
}

/** @param {string} address */
async function read(address) {
  const response = await fetch(address).catch(() => {
    throw new Error("the server does not answer");
  });
  if (response.ok) return response.text();
  const answer = await response.json().catch(() => ({}));
  throw new Error(answer.error ?? `the server answered ${response.status}`);
}

let waiting = 0;

/**
 * Keeps the address bar on what is shown. Browsers limit how often it may change, so it waits for a lull.
 * @param {string} query
 */
export function keepAddress(query) {
  clearTimeout(waiting);
  waiting = window.setTimeout(() => history.replaceState(null, "", `?${query}`), 150);
}
