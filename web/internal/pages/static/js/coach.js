// Shows what the coach of a lesson has to say. The shift decides all of it, so every page on the shift agrees.

/** @import { Coaching, Send, Update } from "./protocol.js" */
/** @import { Viewport } from "./viewport.js" */

import { all, html, maybe, one } from "./dom.js";
import { Pointing } from "./pointing.js";
import { closeTerm } from "./terms.js";

export class Coach {
  #panel;
  #pointing;
  #steps;
  /** @type {Coaching | undefined} */
  #coaching;
  /** The step in which a command was last refused. */
  #refusedIn = -1;

  /**
   * @param {HTMLElement} panel
   * @param {Viewport} viewport
   * @param {Send} send
   */
  constructor(panel, viewport, send) {
    this.#panel = panel;
    this.#pointing = new Pointing(viewport);
    this.#steps = all("ol li", HTMLElement, panel);
    for (const word of ["next", "skip"]) {
      // The second half of a double click would pass over a step that nobody has read.
      const button = maybe(`#coach-${word}`, HTMLButtonElement);
      button?.addEventListener("click", (event) => event.detail <= 1 && send(`coach ${word}`));
    }
  }

  /** A refusal may ask for time, as when the crew is on the ground, so it gives the clock back for the step. */
  noteRefusal() {
    if (this.#coaching?.stage !== "doing") return;
    this.#refusedIn = this.#coaching.step;
    document.body.removeAttribute("data-clock-held");
  }

  /** @param {Update} update */
  show({ coach, paused, speed }) {
    if (coach) this.#say(coach);
    if (!this.#coaching) return;
    this.#pointing.show(this.#coaching);
    const { step, stage, made, remark, field } = this.#coaching;
    // After a wrong move the clock may be wanted, to wait out what was locked.
    const astray = remark || field || step === this.#refusedIn;
    const held = astray ? stage === "reading" && paused : stage === "reading" || stage === "doing";
    document.body.toggleAttribute("data-clock-held", held);
    // The step's words stay up while the field answers, and must not read as a call to do it again.
    const done = made && !remark ? "✓ Done. " : "";
    write("#coach-pace", done + (paused ? "Start the clock, or skip ahead" : `Waiting, with the clock at ${speed}×`));
  }

  /** @param {Coaching} coaching */
  #say(coaching) {
    const { step, stage, moves = [], made, remark = "", field } = coaching;
    const before = this.#coaching;
    const inHand = this.#panel.contains(document.activeElement);
    const count = this.#steps.length - 1;
    this.#coaching = coaching;
    this.#panel.dataset.stage = stage;
    this.#panel.dataset.step = String(step + 1);
    for (const [i, item] of this.#steps.entries()) item.hidden = i !== step || stage === "lost";
    for (const part of all("[data-stages]", HTMLElement, this.#panel)) {
      part.hidden = !part.dataset.stages?.includes(stage);
    }
    one("progress", HTMLProgressElement, this.#panel).value = step;
    write("#coach-place", step < count ? `${step + 1} of ${count}` : "");
    one("#coach-moves", HTMLElement).replaceChildren(...moves.map((words, i) => chip(words, i - made)));

    const note = one("#coach-remark", HTMLElement);
    note.hidden = !remark && !field;
    document.body.toggleAttribute("data-assessing", stage === "assessing");
    write("#coach-remark [role=alert]", remark);
    write("#coach-field", field ?? "");
    if (step !== before?.step) {
      closeTerm();
      one("#coach-words", HTMLElement).scrollTop = 0;
    }
    if (!note.hidden) note.scrollIntoView({ block: "nearest" });

    // The keyboard is not left on a button that has gone. Skip ahead never takes it, lest Enter pass over the lamps.
    if (inHand && stage !== before?.stage) {
      all("footer .primary", HTMLElement, this.#panel)
        .find((button) => button.offsetWidth > 0)
        ?.focus();
    }
    const debrief = maybe("#coach-debrief", HTMLAnchorElement);
    if (debrief && stage === "finished" && before?.stage === "assessing") debrief.click();
  }
}

/**
 * @param {string} selector
 * @param {string} words
 */
function write(selector, words) {
  const element = one(selector, HTMLElement);
  if (element.textContent !== words) element.textContent = words;
}

/**
 * @param {string} words
 * @param {number} ahead How many moves must be made before this one. It is below 0 for one that has been made.
 */
function chip(words, ahead) {
  const item = html("li", ahead < 0 ? `✓ ${words}` : words);
  item.toggleAttribute("data-made", ahead < 0);
  if (ahead === 0) item.ariaCurrent = "step";
  return item;
}
