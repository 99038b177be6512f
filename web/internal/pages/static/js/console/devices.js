// Everything on the two drawings that can fail, and picking one of them with the pointer or the keys.

/** @import { Viewport } from "../viewport.js" */
/** @import { Railroad } from "./railroad.js" */
/** @import { Fault } from "./truth.js" */
/**
 * @typedef {object} Device
 * @property {string} kind
 * @property {string} target Its name in a command.
 * @property {string} label
 * @property {SVGElement} element
 */

import { all, chorded, one, struck } from "../dom.js";
import { follow } from "../drag.js";
import { mark, write } from "./keyed.js";

const ON_RAILROAD = ["circuit", "switch", "signal", "works", "spur", "house", "train"];

export class Devices {
  #frame;
  #railroad;
  #viewport;
  #open;
  #lamps;
  #caption = one("#pointed", HTMLElement);
  /** @type {SVGElement | undefined} The one that the keys are on. */
  #picked;

  /**
   * @param {HTMLElement} frame Holds both drawings.
   * @param {Railroad} railroad
   * @param {Viewport} viewport
   * @param {(device: Device) => void} open
   */
  constructor(frame, railroad, viewport, open) {
    this.#frame = frame;
    this.#railroad = railroad;
    this.#viewport = viewport;
    this.#open = open;
    this.#lamps = all(".machine .lamp[data-key]", SVGElement, frame);
    frame.addEventListener("pointerdown", (press) => this.#press(press));
    frame.addEventListener("keydown", (event) => this.#key(event));
    frame.addEventListener("blur", () => write(this.#caption, ""));
  }

  /**
   * @param {string} kind
   * @returns {Device[]}
   */
  list(kind) {
    return (kind === "lamp" ? this.#lamps : this.#railroad.devices(kind)).map((element) => this.#describe(element));
  }

  /**
   * @param {string} kind
   * @param {string} target
   */
  find(kind, target) {
    return this.list(kind).find((device) => device.target === target);
  }

  /** @param {Fault} fault */
  failed(fault) {
    return this.find(fault.on, fault.target);
  }

  /**
   * Returns the device of a kind that is nearest the middle of the view.
   * @param {string} kind
   */
  inView(kind) {
    const frame = this.#frame.getBoundingClientRect();
    const element = nearest(this.#shown([kind]), frame.left + frame.width / 2);
    return element && this.#describe(element);
  }

  /**
   * Rings the panel lamps that have failed. The railroad marks its own devices.
   * @param {Fault[]} faults
   */
  show(faults) {
    const lamps = faults.filter(({ on }) => on === "lamp").map(({ target }) => target);
    for (const lamp of this.#lamps) mark(lamp, "data-failed", lamps.includes(lamp.dataset.key ?? ""));
  }

  /** @param {Device | undefined} device */
  reveal(device) {
    if (!device) return;
    this.#pick(device.element);
    const whole = one(".machine", SVGSVGElement, this.#frame).getBoundingClientRect();
    this.#viewport.center((middleOf(device.element) - whole.left) / whole.width, true);
  }

  /** @param {number} place */
  revealPlace(place) {
    this.#viewport.center(this.#railroad.abreast(place).x / this.#viewport.length, true);
  }

  /**
   * @param {SVGElement} element
   * @returns {Device}
   */
  #describe(element) {
    const { kind = "lamp", name, key } = element.dataset;
    const target = name ?? key ?? "";
    return { kind, target, label: element.querySelector("title")?.textContent?.trim() ?? target, element };
  }

  /** @param {PointerEvent} press */
  #press(press) {
    const note = struck(press, ".note");
    const element = note ? this.#railroad.noted(note) : struck(press, "[data-kind], .machine .lamp[data-key]");
    if (!element) return;
    // A press that moves is the viewport's. The dialog waits, or the click that ends a touch would land on it.
    follow(press, this.#frame, { click: () => setTimeout(() => this.#choose(element)) });
  }

  /** @param {SVGElement} element */
  #choose(element) {
    this.#pick(element);
    this.#open(this.#describe(element));
  }

  /** @param {SVGElement} element */
  #pick(element) {
    this.#picked?.removeAttribute("data-picked");
    this.#picked = element;
    element.setAttribute("data-picked", "");
  }

  /**
   * Returns the devices of some kinds from left to right, without those that are hidden with the levers.
   * @param {string[]} kinds
   */
  #shown(kinds) {
    const bottom = this.#frame.getBoundingClientRect().bottom;
    return kinds
      .flatMap((kind) => this.list(kind))
      .map(({ element }) => ({ element, x: middleOf(element), box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.top + box.height / 2 < bottom)
      .sort((a, b) => a.x - b.x)
      .map(({ element }) => element);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (chorded(event) || !/^(Arrow.*|Enter| )$/.test(event.key)) return;
    event.preventDefault();
    const picked = this.#picked?.isConnected ? this.#picked : undefined;
    if (picked && !event.key.startsWith("Arrow")) return this.#choose(picked);
    const next = picked && this.#near(picked) ? this.#from(picked, event) : this.inView("switch")?.element;
    if (!next) return;
    this.#pick(next);
    this.#viewport.reveal(next);
    const says = next.dataset.says ?? next.dataset.state ?? "dark";
    write(this.#caption, `${this.#describe(next).label}. ${says}. Enter opens it.`);
  }

  /**
   * The view glides after the keys, so a device just outside it has not been left behind.
   * @param {SVGElement} element
   */
  #near(element) {
    const frame = this.#frame.getBoundingClientRect();
    return Math.abs(middleOf(element) - frame.left - frame.width / 2) < frame.width;
  }

  /**
   * @param {SVGElement} picked
   * @param {KeyboardEvent} event
   */
  #from(picked, { key, shiftKey }) {
    const x = middleOf(picked);
    if (key === "ArrowUp") return nearest(this.#shown(ON_RAILROAD), x);
    if (key === "ArrowDown") return nearest(this.#shown(["lamp"]), x);
    const way = key === "ArrowLeft" ? -1 : 1;
    const row = this.#shown(picked.dataset.kind ? ON_RAILROAD : ["lamp"]);
    if (!shiftKey) return row[row.indexOf(picked) + way];
    const ahead = this.#shown(["house"]).filter((house) => (middleOf(house) - x) * way > 30);
    const house = nearest(ahead, x);
    return house && !picked.dataset.kind ? nearest(row, middleOf(house)) : house;
  }
}

/** @param {Element} element */
function middleOf(element) {
  const box = element.getBoundingClientRect();
  return box.left + box.width / 2;
}

/**
 * @param {SVGElement[]} elements
 * @param {number} x
 */
function nearest(elements, x) {
  const distances = elements.map((element) => Math.abs(middleOf(element) - x));
  return elements[distances.indexOf(Math.min(...distances))];
}
