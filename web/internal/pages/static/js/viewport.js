// The window through which a part of the long machine is seen.

import { all, one, struck } from "./dom.js";
import { follow } from "./drag.js";

const stillness = matchMedia("(prefers-reduced-motion: reduce)");
/** How long the view must be still to have come to rest. */
const REST_MS = 100;

export class Viewport {
  /** The machine's length in its own units. */
  length;
  /** Every station, with its place as a fraction of the machine's length. */
  stations;
  #frame;
  #drawing;
  /** The place in the middle of the window, as a fraction of the machine. It is kept when the window changes size. */
  #middle = 0.5;
  #size = "";
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {HTMLElement} frame Holds the machine, and scrolls. */
  constructor(frame) {
    this.#frame = frame;
    this.#drawing = one(".machine", SVGSVGElement, frame);
    this.length = this.#drawing.viewBox.baseVal.width;
    this.stations = all("[data-station]", SVGElement, this.#drawing).map((station) => ({
      name: station.dataset.station ?? "",
      at: Number(station.dataset.x) / this.length,
    }));
    frame.setAttribute("data-placed", "");
    frame.addEventListener("scroll", () => this.#moved(), { passive: true });
    frame.addEventListener("wheel", (event) => this.#roll(event), { passive: false });
    frame.addEventListener("pointerdown", (event) => this.#grab(event));
    new ResizeObserver(() => {
      this.center(this.#middle);
      this.#moved();
    }).observe(frame);
  }

  /** The part of the machine in view, as fractions of its length. */
  get span() {
    const { scrollLeft, clientWidth, scrollWidth } = this.#frame;
    return { left: scrollLeft / scrollWidth, width: clientWidth / scrollWidth };
  }

  /** @param {() => void} watcher Called whenever the view changes. */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /** @param {() => void} watcher Called once the view has stopped changing, for work that is too dear for each frame. */
  watchRest(watcher) {
    let timer = 0;
    this.watch(() => {
      clearTimeout(timer);
      timer = setTimeout(watcher, REST_MS);
    });
  }

  /**
   * @param {number} fraction
   * @param {boolean} [glide]
   */
  center(fraction, glide = false) {
    const frame = this.#frame;
    this.#middle = fraction;
    this.#size = this.#measure();
    frame.scrollTo({
      left: fraction * frame.scrollWidth - frame.clientWidth / 2,
      behavior: glide && !stillness.matches ? "smooth" : "instant",
    });
  }

  /** @param {string | undefined} name */
  centerOnStation(name) {
    this.center(this.stations.find((station) => station.name === name)?.at ?? 0);
  }

  /**
   * Brings a part of the machine into view, unless it is already.
   * @param {Element} part
   */
  reveal(part) {
    if (this.shows(part)) return;
    const box = part.getBoundingClientRect();
    const whole = this.#drawing.getBoundingClientRect();
    this.center((box.left + box.width / 2 - whole.left) / whole.width, true);
  }

  /** @param {Element} part */
  shows(part) {
    const box = part.getBoundingClientRect();
    const frame = this.#frame.getBoundingClientRect();
    return box.left >= frame.left && box.right <= frame.right;
  }

  #measure() {
    return `${this.#frame.clientWidth}/${this.#frame.scrollWidth}`;
  }

  #moved() {
    // A change of size scrolls too, and must not be taken for the dispatcher looking elsewhere.
    if (this.#size === this.#measure()) this.#middle = this.span.left + this.span.width / 2;
    for (const watcher of this.#watchers) watcher();
  }

  /** @param {WheelEvent} event */
  #roll(event) {
    const pageScrolls = document.documentElement.scrollHeight > window.innerHeight;
    if (event.ctrlKey || pageScrolls || Math.abs(event.deltaY) <= Math.abs(event.deltaX)) return;
    event.preventDefault();
    this.#frame.scrollLeft += event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  }

  /**
   * A finger scrolls the frame by itself; a mouse needs help.
   * @param {PointerEvent} press
   */
  #grab(press) {
    if (press.pointerType !== "mouse" || struck(press, "[data-workable] :is(.control, .tag)")) return;
    const from = this.#frame.scrollLeft;
    follow(press, this.#frame, { move: (event) => this.#frame.scrollTo(from + press.clientX - event.clientX, 0) });
  }
}
