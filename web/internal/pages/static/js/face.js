// Lights the lamps and sets the levers of a drawn machine and its overview.

import { all } from "./dom.js";

export class Face {
  /** @type {Map<string, string>} */
  #states = new Map();
  /** @type {Map<string, SVGElement[]>} */
  #parts = new Map();

  /** @param {...Element} drawings */
  constructor(...drawings) {
    for (const part of drawings.flatMap((drawing) => all("[data-key], [data-when]", SVGElement, drawing))) {
      for (const key of keysOf(part)) this.#parts.set(key, [...(this.#parts.get(key) ?? []), part]);
      this.#paint(part);
    }
  }

  /**
   * Shows a whole face: whatever it leaves out goes dark or to rest.
   * @param {Record<string, string>} face
   */
  replace(face) {
    this.change({ ...Object.fromEntries([...this.#states.keys()].map((key) => [key, ""])), ...face });
  }

  /** @param {Record<string, string>} changes */
  change(changes) {
    for (const [key, state] of Object.entries(changes)) {
      if (state) this.#states.set(key, state);
      else this.#states.delete(key);
    }
    for (const key of Object.keys(changes)) {
      for (const part of this.#parts.get(key) ?? []) this.#paint(part);
    }
  }

  /** @param {SVGElement} part */
  #paint(part) {
    const states = keysOf(part).map((key) => this.#states.get(key));
    const state = states.every(Boolean) ? states[0] : undefined;
    if (!state) delete part.dataset.state;
    else if (part.dataset.state !== state) part.dataset.state = state;
    announce(part, state);
  }
}

/** @param {SVGElement} part */
function keysOf(part) {
  return (part.dataset.key ?? part.dataset.when ?? "").split(" ");
}

/**
 * Tells assistive technology what the eye can see.
 * @param {SVGElement} part
 * @param {string | undefined} state
 */
function announce(part, state) {
  switch (part.getAttribute("role")) {
    case "img":
      part.setAttribute("aria-label", `${part.textContent?.trim()}: ${state ?? "dark"}`);
      break;
    case "switch":
      part.setAttribute("aria-checked", String(state === "on"));
      break;
    case "slider": {
      const notches = all(".notch", SVGElement, part);
      const index = notches.findIndex((notch) => notch.dataset.notch === (state ?? "N"));
      part.setAttribute("aria-valuenow", String(index));
      part.setAttribute("aria-valuetext", `${state ?? "N"}: ${notches[index]?.dataset.meaning}`);
    }
  }
}
