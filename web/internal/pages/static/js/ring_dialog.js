// The dialog from which the dispatcher rings a party or gives an order.

/** @import { Party, Send, Update } from "./protocol.js" */
/** @import { Viewport } from "./viewport.js" */

import { all, one } from "./dom.js";
import { mayRing } from "./reach.js";
import { isAnothers } from "./seat.js";
import { phraseButtons } from "./telephone.js";

export class RingDialog {
  #dialog;
  #viewport;
  #send;
  #party = one("#ring-party", HTMLSelectElement);
  #error = one("#ring-error", HTMLElement);
  /** @type {Party[]} */
  #known = [];
  /** @type {Party[]} */
  #callers = [];
  /** @type {Party[]} Both of those, each party once. */
  #parties = [];
  /** What the list and the buttons show, so that they are not redrawn under the pointer for nothing. */
  #shown = { list: "", answers: "" };
  /** The station that the choices of place were last set to. */
  #station = "";

  /**
   * @param {HTMLDialogElement} dialog
   * @param {Viewport} viewport
   * @param {Send} send
   */
  constructor(dialog, viewport, send) {
    this.#dialog = dialog;
    this.#viewport = viewport;
    this.#send = send;
    one("#open-ring", HTMLButtonElement).addEventListener("click", () => this.open());
    this.#party.addEventListener("change", () => this.#showAnswers());
    dialog.addEventListener("submit", (event) => this.#submit(event));
  }

  /** @param {Update} update */
  show(update) {
    if (!update.parties && !update.calls) return;
    this.#known = update.parties?.filter(mayRing) ?? this.#known;
    this.#callers = update.calls?.filter(({ desk }) => !isAnothers(desk)) ?? this.#callers;
    // A foreman is no known party until he holds the track, but he can be given less time than he asked for.
    const strangers = this.#callers.filter((call) => !this.#known.some(({ party }) => party === call.party));
    const parties = [...this.#known, ...strangers];
    this.#parties = parties;
    const list = JSON.stringify(parties.map(({ party, who }) => [party, who]));
    if (list !== this.#shown.list) {
      this.#shown.list = list;
      const chosen = this.#party.value;
      // If the chosen party has gone, nobody is chosen: the next order must not go to someone else.
      this.#party.replaceChildren(
        new Option(parties.length > 0 ? "Choose whom to ring" : "Nobody can be rung", ""),
        ...parties.map(({ party, who }) => new Option(who, party, false, party === chosen)),
      );
    }
    this.#showAnswers();
  }

  open() {
    this.#error.textContent = "";
    this.#chooseNearby();
    this.#shown.answers = "";
    this.#showAnswers();
    this.#dialog.showModal();
  }

  /** Sets every choice of place to the station in the middle of the view, if that has moved. */
  #chooseNearby() {
    const { left, width } = this.#viewport.span;
    /** @param {{ at: number }} station */
    const distance = ({ at }) => Math.abs(at - left - width / 2);
    const station = this.#viewport.stations.toSorted((a, b) => distance(a) - distance(b))[0]?.name ?? "";
    if (station === this.#station) return;
    this.#station = station;
    for (const select of all("[data-nearby]", HTMLSelectElement, this.#dialog)) {
      const nearby = [...select.options].find((option) => option.dataset.place === station && !option.disabled);
      if (nearby) nearby.selected = true;
    }
  }

  #showAnswers() {
    const party = this.#parties.find(({ party }) => party === this.#party.value);
    const answers = JSON.stringify(party ?? null);
    if (answers === this.#shown.answers) return;
    this.#shown.answers = answers;
    one("#ring-talk", HTMLFieldSetElement).disabled = !party;
    one("#ring-answers", HTMLElement).replaceChildren(...phraseButtons(party?.answers, (line) => this.#give(line)));
    for (const form of all("[data-for]", HTMLFormElement, this.#dialog)) {
      form.hidden = party !== undefined && !party.who.startsWith(form.dataset.for ?? "");
    }
    const asked = party?.answers?.map(({ command }) => command.match(/ work (\S+) for /)?.[1]).find(Boolean);
    if (asked) one("#ring-work select", HTMLSelectElement).value = asked;
  }

  /** @param {SubmitEvent} event */
  #submit(event) {
    const button = event.submitter;
    if (!(button instanceof HTMLButtonElement) || !button.form || !button.value) return;
    event.preventDefault();
    const fields = new FormData(button.form);
    fields.set("party", this.#party.value);
    this.#give(button.value.replace(/\{(\w+)\}/g, (_, name) => String(fields.get(name))));
  }

  /** @param {string} command */
  async #give(command) {
    const { error } = await this.#send(command);
    if (error) this.#error.textContent = error;
    else this.#dialog.close();
  }
}
