// Keeps one column in hand. Only its controls are in the tab order, so the keyboard need not wade through them all.

/** @import { Viewport } from "./viewport.js" */

import { all, chorded, struck } from "./dom.js";

export class Columns {
  #columns;
  #viewport;
  /** @type {SVGElement | undefined} */
  #inHand;

  /**
   * @param {SVGSVGElement} machine
   * @param {Viewport} viewport
   */
  constructor(machine, viewport) {
    this.#columns = all(".column", SVGElement, machine);
    this.#viewport = viewport;
    machine.addEventListener("keydown", (event) => this.#key(event));
    // A focus listener on an SVG element would make that element a tab stop of its own.
    document.addEventListener("focusin", (event) => this.#take(struck(event, ".column"), true));
    viewport.watchRest(() => this.#keepInView());
    this.#keepInView();
  }

  /**
   * Moves the focus so many columns to the right, onto the same kind of control. From outside the columns it only
   * comes to the one in hand.
   * @param {number} by
   */
  step(by) {
    this.#keepInView();
    const from = document.activeElement;
    const within = this.#inHand?.contains(from) ?? false;
    const at = this.#inHand ? this.#columns.indexOf(this.#inHand) : 0;
    const column = this.#columns[Math.min(Math.max(at + (within ? by : 0), 0), this.#columns.length - 1)];
    if (!column) return;
    const controls = controlsOf(column);
    const twin = controls.find((control) => within && from && kindOf(control) === kindOf(from));
    (twin ?? controls[0])?.focus({ preventScroll: true });
    this.#viewport.reveal(column);
  }

  /**
   * Brings into view the column that a typed command speaks of, if it speaks of one.
   * @param {string} command
   */
  revealNamedIn(command) {
    const column = this.#namedIn(command);
    if (!column) return;
    this.#take(column, true);
    this.#viewport.reveal(column);
    if (/^code\s/i.test(command)) column.querySelector(".code")?.removeAttribute("data-due");
  }

  /** @param {string} command */
  #namedIn(command) {
    const [, name] = command.toLowerCase().match(/^(?:switch|signal|toggle|code|why|block|unblock)\s+(\S+)/) ?? [];
    return this.#columns.find(
      ({ dataset }) =>
        name && (dataset.column?.toLowerCase() === name || dataset.levers?.toLowerCase().split(" ").includes(name)),
    );
  }

  /**
   * @param {SVGElement | undefined} column
   * @param {boolean} chosen Whether the dispatcher picked it, and so should see it framed.
   */
  #take(column, chosen) {
    if (!column) return;
    if (this.#inHand) {
      this.#inHand.removeAttribute("data-selected");
      for (const control of controlsOf(this.#inHand)) control.tabIndex = -1;
    }
    this.#inHand = column;
    column.toggleAttribute("data-selected", chosen);
    for (const control of controlsOf(column)) control.tabIndex = 0;
  }

  /** Tabbing into the machine must land in the part that is in view. */
  #keepInView() {
    const inHand = this.#inHand;
    const busy = inHand?.contains(document.activeElement) || document.activeElement instanceof HTMLInputElement;
    if (inHand && (busy || this.#viewport.shows(inHand))) return;
    const inView = this.#columns.filter((column) => this.#viewport.shows(column));
    this.#take(inView[Math.floor((inView.length - 1) / 2)] ?? this.#columns[0], false);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const control = struck(event, ".control");
    if (!control || !this.#inHand || chorded(event)) return;
    const controls = controlsOf(this.#inHand).filter((other) => getComputedStyle(other).display !== "none");
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const upright = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (upright) controls[controls.indexOf(control) + upright]?.focus({ preventScroll: true });
    else if (sideways && event.shiftKey) this.step(sideways);
    else if (!sideways) return;
    event.preventDefault();
  }
}

/** @param {SVGElement} column */
function controlsOf(column) {
  return all(".control", SVGElement, column);
}

/** @param {Element} control */
function kindOf(control) {
  return control.getAttribute("data-lever") ?? control.getAttribute("data-toggle") ?? control.getAttribute("class");
}
