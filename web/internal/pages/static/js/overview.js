// The strip of the whole line: it shows which part of the machine is in view, and moves it.

/** @import { Viewport } from "./viewport.js" */
/** @import { Placed } from "./berths.js" */

import { all, chorded, one } from "./dom.js";
import { follow } from "./drag.js";
import { TagRack } from "./tag_rack.js";

const TAG = { width: 52, height: 15, size: 10 };
const TAG_Y = 12;

export class Overview {
  #strip;
  #viewport;
  #rack;
  /** @type {Placed[]} */
  #tags = [];

  /**
   * @param {HTMLElement} strip
   * @param {Viewport} viewport
   */
  constructor(strip, viewport) {
    this.#strip = strip;
    this.#viewport = viewport;
    this.#rack = new TagRack(one(".tags", SVGGElement, strip), TAG);
    viewport.watch(() => this.#frameView());
    strip.addEventListener("pointerdown", (event) => this.#press(event));
    strip.addEventListener("keydown", (event) => this.#key(event));
    window.addEventListener("resize", () => {
      this.#staggerNames();
      this.showTags(this.#tags);
    });
    this.#staggerNames();
  }

  /** @param {Placed[]} tags As they stand on the machine. */
  showTags(tags) {
    this.#tags = tags;
    const width = this.#strip.clientWidth;
    const sorted = tags.toSorted((a, b) => a.x - b.x);
    const wanted = sorted.map((placed) => (placed.berthX / this.#viewport.length) * width);
    const xs = spread(wanted, Math.min(TAG.width + 2, width / sorted.length), width);
    this.#rack.show(sorted.map((placed, i) => ({ ...placed, x: xs[i] ?? 0, y: TAG_Y })));
  }

  #frameView() {
    const { left, width } = this.#viewport.span;
    const frame = one(".window", SVGRectElement, this.#strip);
    frame.setAttribute("x", `${left * 100}%`);
    frame.setAttribute("width", `${width * 100}%`);
    const inView = this.#viewport.stations.filter(({ at }) => at >= left && at <= left + width);
    this.#strip.setAttribute("aria-valuenow", String(Math.round(width < 1 ? (left / (1 - width)) * 100 : 0)));
    this.#strip.setAttribute("aria-valuetext", inView.map(({ name }) => name).join(", "));
  }

  /** Puts the names in two rows if one row is too tight for them. */
  #staggerNames() {
    const boxes = all(".place", SVGTextElement, this.#strip).map((name) => name.getBoundingClientRect());
    const crowded = boxes.some((box, i) => box.right + 3 > (boxes[i + 1]?.left ?? Number.POSITIVE_INFINITY));
    this.#strip.toggleAttribute("data-staggered", crowded);
  }

  /** @param {PointerEvent} press */
  #press(press) {
    const box = this.#strip.getBoundingClientRect();
    /** @param {PointerEvent} event */
    const at = (event) => (event.clientX - box.left) / box.width;
    const { left, width } = this.#viewport.span;
    // Taking hold of the window itself must not make it jump.
    const grip = at(press) > left && at(press) < left + width ? at(press) - left - width / 2 : 0;
    follow(press, this.#strip, {
      move: (event) => this.#viewport.center(at(event) - grip),
      click: () => this.#viewport.center(at(press), true),
    });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { left, width } = this.#viewport.span;
    const middle = left + width / 2;
    const places = this.#viewport.stations.map(({ at }) => at);
    const nudge = width / 20;
    /** @type {Record<string, number>} */
    const targets = {
      ArrowLeft: places.findLast((at) => at < middle - nudge) ?? 0,
      ArrowRight: places.find((at) => at > middle + nudge) ?? 1,
      PageUp: middle - width,
      PageDown: middle + width,
      Home: 0,
      End: 1,
    };
    const target = targets[event.key];
    if (target === undefined || chorded(event)) return;
    event.preventDefault();
    this.#viewport.center(target);
  }
}

/**
 * Parts centers to at least a pitch apart within a width. Those that crowd each other part evenly.
 * @param {number[]} centers In order.
 * @param {number} pitch
 * @param {number} width
 */
function spread(centers, pitch, width) {
  /** @typedef {{ count: number, sum: number }} Huddle */
  /** @param {Huddle} huddle */
  const start = ({ count, sum }) => Math.min(Math.max(sum / count - (count * pitch) / 2, 0), width - count * pitch);
  /** @type {Huddle[]} */
  const huddles = [];
  for (const center of centers) {
    let huddle = { count: 1, sum: center };
    for (let last = huddles.at(-1); last && start(last) + last.count * pitch > start(huddle); last = huddles.at(-1)) {
      huddles.pop();
      huddle = { count: last.count + huddle.count, sum: last.sum + huddle.sum };
    }
    huddles.push(huddle);
  }
  return huddles.flatMap((huddle) => Array.from({ length: huddle.count }, (_, i) => start(huddle) + (i + 0.5) * pitch));
}
