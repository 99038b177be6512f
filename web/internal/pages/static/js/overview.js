// The strip of the whole line: it shows which part of the machine is in view, and moves it.

/** @import { Viewport } from "./viewport.js" */
/** @import { Placed } from "./berths.js" */

import { all, chorded, html, one } from "./dom.js";
import { follow } from "./drag.js";
import { spread } from "./spread.js";
import { TagRack } from "./tag_rack.js";

const TAG = { width: 52, height: 15, size: 10 };
const TAG_Y = 12;
const NAME_GAP = 8;
const ROW_HEIGHT = 12;
const MOST_ROWS = 3;

export class Overview {
  #strip;
  #viewport;
  #rack;
  #window = html("div");
  #width = 0;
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
    this.#window.className = "window";
    strip.append(this.#window);
    viewport.watch(() => this.#frameView());
    viewport.watchRest(() => this.#announceView());
    strip.addEventListener("pointerdown", (event) => this.#press(event));
    strip.addEventListener("keydown", (event) => this.#key(event));
    window.addEventListener("resize", () => this.#fit());
    this.#fit();
  }

  /** @param {Placed[]} tags As they stand on the machine. */
  showTags(tags) {
    this.#tags = tags;
    const width = Math.min(TAG.width + 2, this.#width / tags.length);
    const wanted = tags
      .toSorted((a, b) => a.x - b.x)
      .map((placed) => ({ placed, width, x: (placed.berthX / this.#viewport.length) * this.#width }));
    this.#rack.show([...spread(wanted, 0, this.#width)].map(([{ placed }, x]) => ({ ...placed, x, y: TAG_Y })));
  }

  #fit() {
    this.#width = this.#strip.clientWidth;
    this.#placeNames();
    this.showTags(this.#tags);
  }

  #frameView() {
    const { left, width } = this.#viewport.span;
    this.#window.style.width = `${width * 100}%`;
    this.#window.style.transform = `translateX(${(left / width) * 100}%)`;
  }

  #announceView() {
    const { left, width } = this.#viewport.span;
    const inView = this.#viewport.stations.filter(({ at }) => at >= left && at <= left + width);
    this.#strip.setAttribute("aria-valuenow", String(Math.round(width < 1 ? (left / (1 - width)) * 100 : 0)));
    this.#strip.setAttribute("aria-valuetext", inView.map(({ name }) => name).join(", "));
  }

  /** Staggers the names over as few rows as keep each under its own station. */
  #placeNames() {
    const names = all(".place", SVGTextElement, this.#strip).map((text, i) => ({
      text,
      x: (this.#viewport.stations[i]?.at ?? 0) * this.#width,
      width: text.getComputedTextLength() + NAME_GAP,
    }));
    /** @param {number} rows */
    const stagger = (rows) =>
      Array.from({ length: rows }, (_, row) => names.filter((_, i) => i % rows === row)).flatMap((those, row) =>
        [...spread(those, 0, this.#width)].map(([name, x]) => ({ ...name, row, by: x - name.x })),
      );
    let rows = 1;
    while (rows < MOST_ROWS && stagger(rows).some(({ by, width }) => Math.abs(by) > width * 0.4)) rows++;
    for (const { text, row, by } of stagger(rows)) {
      text.setAttribute("dx", by.toFixed(1));
      text.setAttribute("dy", String(row * ROW_HEIGHT));
    }
    this.#strip.style.setProperty("--rows", String(rows));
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
