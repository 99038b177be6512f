// Turns the working of levers, toggles and buttons into commands. A lever moves only when the shift says that it has,
// so every page on a shift shows the same machine.

/** @import { Send } from "./protocol.js" */

import { all, chorded, maybe, one, struck } from "./dom.js";
import { follow, holdStill } from "./drag.js";

const PRESS_MS = 140;

export class Controls {
  #send;
  #coached;
  /** @type {Map<SVGElement, string>} Where a lever was last sent, until the answer comes. */
  #bound = new Map();

  /**
   * @param {SVGSVGElement} machine
   * @param {Send} send
   * @param {boolean} coached Whether to point out a column that has been set and not coded.
   */
  constructor(machine, send, coached) {
    this.#send = send;
    this.#coached = coached;
    holdStill(machine, '.lever[aria-disabled="false"]');
    machine.addEventListener("pointerdown", (event) => this.#takeLever(event));
    machine.addEventListener("keydown", (event) => this.#key(event));
    machine.addEventListener("click", (event) => {
      const control = struck(event, ".control:not(.lever)");
      if (control) this.#operate(control);
    });
  }

  /** @param {SVGElement | undefined} control */
  async #operate(control) {
    if (!control || control.ariaDisabled === "true") return;
    const number = columnOf(control).dataset.number;
    if (control.matches(".why")) {
      if (getComputedStyle(control).display !== "none") this.#send(`why ${number}`);
    } else if (control.matches(".block")) {
      this.#send(`${control.dataset.state ? "unblock" : "block"} ${number}`);
    } else if (control.matches(".code")) {
      control.setAttribute("data-pressed", "");
      setTimeout(() => control.removeAttribute("data-pressed"), PRESS_MS);
      control.removeAttribute("data-due");
      this.#send(`code ${number}`);
    } else {
      this.#remind(control);
      this.#send(`toggle ${number} ${control.dataset.toggle} ${control.dataset.state ? "off" : "on"}`);
    }
  }

  /** @param {SVGElement} control */
  #remind(control) {
    if (this.#coached) one(".code", SVGElement, columnOf(control)).setAttribute("data-due", "");
  }

  /** @param {SVGElement} lever */
  #notchOf(lever) {
    return this.#bound.get(lever) ?? lever.dataset.state ?? "N";
  }

  /**
   * @param {SVGElement} lever
   * @param {string | undefined} notch
   */
  async #throw(lever, notch) {
    if (lever.ariaDisabled === "true") return;
    if (!notch || notch === this.#notchOf(lever) || !notchesOf(lever).includes(notch)) return;
    this.#bound.set(lever, notch);
    if (!columnOf(lever).querySelector(".block[data-state]")) this.#remind(lever);
    await this.#send(`${lever.dataset.lever} ${lever.dataset.number} ${notch}`);
    if (this.#bound.get(lever) === notch) this.#bound.delete(lever);
  }

  /**
   * Returns the notch after a lever's own, going round.
   * @param {SVGElement} lever
   */
  #nextNotch(lever) {
    const notches = notchesOf(lever);
    return notches[(notches.indexOf(this.#notchOf(lever)) + 1) % notches.length];
  }

  /**
   * A click puts a lever in the notch clicked on, and a drag swings it.
   * @param {PointerEvent} press
   */
  #takeLever(press) {
    const lever = struck(press, ".lever");
    if (!lever) return;
    const notches = notchesOf(lever);
    const from = notches.indexOf(this.#notchOf(lever));
    const pitch = one(".focus", SVGElement, lever).getBoundingClientRect().width / 4;
    follow(press, lever, {
      click: () => this.#throw(lever, struck(press, ".notch")?.dataset.notch ?? this.#nextNotch(lever)),
      move: (event) => {
        const to = from + Math.round((event.clientX - press.clientX) / pitch);
        this.#throw(lever, notches[Math.min(Math.max(to, 0), notches.length - 1)]);
      },
    });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const control = struck(event, ".control");
    const action = control && !chorded(event) && this.#actionFor(event, control);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat) action();
  }

  /**
   * @param {KeyboardEvent} event
   * @param {SVGElement} control
   * @returns {(() => void) | undefined}
   */
  #actionFor({ key, shiftKey }, control) {
    /** @param {string} selector */
    const work = (selector) => () => this.#operate(maybe(selector, SVGElement, columnOf(control)));
    const letter = key.toUpperCase();
    if (letter === "C") return work(".code");
    if (letter === "B") return work(".block");
    if (letter === "W") return work(".why");
    if (!control.matches(".lever")) return key === "Enter" || key === " " ? () => this.#operate(control) : undefined;

    const notches = notchesOf(control);
    const at = notches.indexOf(this.#notchOf(control));
    if (key === "Enter") return work(".code");
    if (key === " ") return () => this.#throw(control, this.#nextNotch(control));
    if (key === "ArrowLeft" && !shiftKey) return () => this.#throw(control, notches[at - 1]);
    if (key === "ArrowRight" && !shiftKey) return () => this.#throw(control, notches[at + 1]);
    return notches.includes(letter) ? () => this.#throw(control, letter) : undefined;
  }
}

/** @param {SVGElement} control */
function columnOf(control) {
  const column = control.closest(".column");
  if (!(column instanceof SVGElement)) throw new Error("a control stands outside any column");
  return column;
}

/** @param {SVGElement} lever */
function notchesOf(lever) {
  return all(".notch", SVGElement, lever).map((notch) => notch.dataset.notch ?? "");
}
