// Rings what the coach points at, and moves the machine to it.

/** @import { Coaching, Pointer } from "./protocol.js" */
/** @import { Viewport } from "./viewport.js" */

import { all, maybe, svg } from "./dom.js";

/** The room between a part and its ring, in the machine's units. */
const GAP = 5;
const BEZEL = 4;

/** @type {Record<string, string>} */
const DESK_PARTS = { overview: "#overview", clock: ".clockwork", telephone: "#messages" };

export class Pointing {
  #viewport;
  /** @type {Map<Element, { manner: string, ring?: SVGElement }>} */
  #marked = new Map();
  /** What the machine was last moved for, so that the dispatcher may look elsewhere meanwhile. */
  #shown = "";
  /** The command that is to be given by telephone, if one is. */
  #saying = "";

  /** @param {Viewport} viewport */
  constructor(viewport) {
    this.#viewport = viewport;
    // A dialog takes the focus as it opens. Its toggle event is too new to count on.
    maybe("#ring-dialog", HTMLDialogElement)?.addEventListener("focusin", () => this.#showDialog());
  }

  /**
   * Tags and cards come and go, so this follows every update.
   * @param {Coaching} coaching
   */
  show({ step, touch, look = [] }) {
    /** @type {Map<Element, string>} */
    const wanted = new Map();
    for (const pointer of touch ? [...look, touch] : look) {
      const part = find(pointer);
      if (part) wanted.set(part, pointer === touch ? "touch" : "look");
    }
    for (const [part, { manner, ring }] of this.#marked) {
      if (wanted.get(part) === manner && ring?.isConnected !== false) continue;
      part.removeAttribute("data-pointed");
      ring?.remove();
      this.#marked.delete(part);
    }
    for (const [part, manner] of wanted) {
      if (this.#marked.has(part)) continue;
      part.setAttribute("data-pointed", manner);
      this.#marked.set(part, { manner, ring: part instanceof SVGGraphicsElement ? encircle(part, manner) : undefined });
    }

    const shown = JSON.stringify([step, touch]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#saying = touch?.kind === "say" ? touch.name : "";
    this.#reveal([...wanted.keys()]);
  }

  /** Where the Ring dialog covers the coach, it repeats his words, and opens on whom and where he has named. */
  #showDialog() {
    const words = maybe("#ring-coach", HTMLElement);
    if (words)
      words.textContent = (this.#saying && maybe("#coach li:not([hidden]) .do", HTMLElement)?.textContent) || "";
    const named = this.#saying.toLowerCase().split(/\s+/).slice(1);
    for (const select of all("#ring-dialog[open] select", HTMLSelectElement)) {
      const option = [...select.options].find(({ value }) => named.includes(value.toLowerCase()));
      if (!option) continue;
      option.selected = true;
      select.dispatchEvent(new Event("change"));
    }
  }

  /** @param {Element[]} parts The last matters most. */
  #reveal(parts) {
    for (const part of parts) {
      if (!(part instanceof HTMLElement)) continue;
      if (part.role === "tab") part.click();
      part.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    const onMachine = parts.filter((part) => part.closest("#machine"));
    const last = onMachine.at(-1);
    if (!last) return;
    maybe('#enlarge[aria-pressed="true"]', HTMLButtonElement)?.click();
    if (onMachine.every((part) => this.#viewport.shows(part))) return;
    const whole = last.closest(".machine")?.getBoundingClientRect() ?? new DOMRect();
    const places = onMachine.map((part) => (part.getBoundingClientRect().x - whole.x) / whole.width);
    const [left, right] = [Math.min(...places), Math.max(...places)];
    if (right - left < this.#viewport.span.width * 0.85) this.#viewport.center((left + right) / 2, true);
    else this.#viewport.reveal(last);
  }
}

/**
 * @param {Pointer} pointer
 * @returns {Element | null}
 */
function find({ kind, name, notch }) {
  const quoted = `"${CSS.escape(name)}" i`;
  switch (kind) {
    case "part": {
      const part = document.querySelector(`:is(#machine, #office) [data-key=${quoted}]`);
      return notch ? (part?.querySelector(`[data-notch="${notch}"] text`) ?? null) : part;
    }
    case "code":
    case "why":
      return document.querySelector(`.column[data-column=${quoted}] .control.${kind}`);
    case "train":
      return document.querySelector(`#machine .tag[data-train=${quoted}]`);
    case "call":
      return document.querySelector(`#calls [data-party=${quoted}]`);
    case "say":
      return document.querySelector(`#calls button[value=${quoted}]`) ?? document.querySelector("#open-ring");
    default:
      return document.querySelector(DESK_PARTS[name] ?? `#tab-${name}`);
  }
}

/**
 * A group carries its ring with it. Any other part has its ring laid beside it.
 * @param {SVGGraphicsElement} part
 * @param {string} manner
 */
function encircle(part, manner) {
  // A lamp's own box would take in its halo, and a control's the room left for a finger.
  let { x, y, width, height } = (maybe(":scope > :is(.glass, .focus)", SVGGraphicsElement, part) ?? part).getBBox();
  if (part.matches(".lamp")) [x, y, width, height] = [x - BEZEL, y - BEZEL, width + 2 * BEZEL, height + 2 * BEZEL];
  else if (part.matches("text")) [x, width] = [x + (width - height) / 2, height];
  const gap = part.matches(".control:not(.toggle)") ? 0 : GAP;
  const ring = svg("rect", {
    class: `coach-ring ${manner}`,
    x: x - gap,
    y: y - gap,
    width: width + 2 * gap,
    height: height + 2 * gap,
    // A toggle's words reach into its corners.
    rx: part.matches(".toggle") ? GAP : Math.min(Math.min(width, height) / 2 + gap, 21),
  });
  if (part instanceof SVGGElement && !part.matches(".lamp")) {
    part.append(ring);
  } else {
    ring.setAttribute("transform", part.getAttribute("transform") ?? "");
    part.parentElement?.append(ring);
  }
  return ring;
}
