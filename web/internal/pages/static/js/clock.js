// The railroad's clock, and the controls for whoever may run it.

/** @import { Send, Update } from "./protocol.js" */

import { all, maybe, one } from "./dom.js";
import { SkipBanner } from "./skip_banner.js";

/** The speed from which some train is always changing tracks. */
const HURRIED = 15;

export class Clock {
  paused = true;
  #speed = 1;
  #ended = false;
  /** Whoever has seen the clock run or skip knows how to start it, and would rather see the papers. */
  #hasRun = false;
  #send;
  #face = one("#clock", HTMLTimeElement);
  #run = maybe("#run", HTMLButtonElement);
  #speeds = all("[data-speed]", HTMLButtonElement);
  /** What the controls last showed, so that they are left alone from one second to the next. */
  #shown = "";
  #skip = new SkipBanner(one("#skipping", HTMLElement), () => this.#give("pause"));

  /** @param {Send} send */
  constructor(send) {
    this.#send = send;
    if (!this.#run) return;
    this.#run.addEventListener("click", () => this.toggle());
    one("#start", HTMLButtonElement).addEventListener("click", () => send("resume"));
    one("#next", HTMLButtonElement).addEventListener("click", () => this.next());
    maybe("#end", HTMLButtonElement)?.addEventListener("click", () =>
      one("#end-dialog", HTMLDialogElement).showModal(),
    );
    maybe("#confirm-end", HTMLButtonElement)?.addEventListener("click", () => send("end"));
    for (const button of this.#speeds) button.addEventListener("click", () => send(`speed ${button.dataset.speed}`));
  }

  toggle() {
    this.#give(this.paused && !this.#skip.showing ? "resume" : "pause");
  }

  next() {
    this.#give("next");
  }

  /** @param {-1 | 1} way */
  changeSpeed(way) {
    const speeds = this.#speeds.map((button) => Number(button.dataset.speed));
    const speed = way > 0 ? speeds.find((s) => s > this.#speed) : speeds.findLast((s) => s < this.#speed);
    if (speed) this.#give(`speed ${speed}`);
  }

  /** @param {string} command */
  #give(command) {
    if (this.#inHand() && !this.#ended) this.#send(command);
  }

  /** Reports whether this seat has the clock just now. An instructor can give it and take it away. */
  #inHand() {
    return this.#run !== undefined && document.body.dataset.clock !== "false";
  }

  /** @param {Update} update */
  show({ time, seconds, paused, speed, ended, skipping }) {
    this.#skip.show(skipping, time, this.#inHand());
    this.paused = paused;
    this.#speed = speed;
    this.#hasRun ||= this.#face.dateTime !== "" && this.#face.dateTime !== time;
    this.#face.dateTime = time;
    this.#face.textContent = time.slice(11, 19);
    if (ended) this.#end(ended);

    const date = time.slice(0, 10);
    const state = [date, paused, speed, seconds === 0, this.#ended, this.#hasRun, this.#inHand()].join();
    if (state === this.#shown) return;
    this.#shown = state;
    one("#date", HTMLElement).textContent = new Date(date).toLocaleDateString("en-US", {
      dateStyle: "long",
      timeZone: "UTC",
    });
    one("#paused", HTMLElement).hidden = !paused || this.#ended || (seconds > 0 && this.#hasRun);
    this.#hasRun ||= !paused;
    document.body.toggleAttribute("data-hurried", !paused && speed >= HURRIED);
    this.#showControls(seconds === 0);
  }

  /** @param {boolean} fresh */
  #showControls(fresh) {
    const pace = one("#pace", HTMLElement);
    if (!this.#run || !this.#inHand()) {
      pace.hidden = false;
      pace.textContent = this.paused ? "Paused" : `${this.#speed}×`;
      return;
    }
    this.#run.textContent = this.paused ? (fresh ? "Start" : "Resume") : "Pause";
    this.#run.classList.toggle("primary", this.paused);
    for (const button of this.#speeds) button.ariaPressed = String(Number(button.dataset.speed) === this.#speed);
    pace.hidden = this.#speeds.some((button) => button.ariaPressed === "true");
    pace.textContent = `${this.#speed}×`;
  }

  /** @param {string} reason */
  #end(reason) {
    this.#ended = true;
    one("#ended span", HTMLElement).textContent =
      `The shift is over. ${reason.charAt(0).toUpperCase()}${reason.slice(1)}`;
    one("#ended", HTMLElement).hidden = false;
    for (const button of all(".clockwork button, #end, #hint, #open-ring", HTMLButtonElement)) button.disabled = true;
  }
}
