// The telephone's lamp, and a card for each call that is waiting.

/** @import { Call, Phrase, Send, Update } from "./protocol.js" */

import { html, one } from "./dom.js";
import { deskName, isAnothers, isOwn } from "./seat.js";

export class Telephone {
  #list = one("#calls", HTMLElement);
  #lamp = one("#messages header .lamp", SVGElement);
  #title = document.title;
  #send;
  /** @type {Map<string, { call: Call, card: HTMLElement }>} By all that they show, so an unchanged card stays put. */
  #cards = new Map();
  #split = false;

  /** @param {Send | undefined} send Undefined for a seat that may only listen. */
  constructor(send) {
    this.#send = send;
  }

  /** @param {Update} update */
  show({ calls, desks, seconds, notices }) {
    if (desks) this.#split = desks.filter((desk) => desk.columns?.length).length > 1;
    if (calls || desks) this.#deal(calls ?? [...this.#cards.values()].map(({ call }) => call));
    // A read-back joins the end of the line, where it could go unseen.
    const spoke = notices?.some(({ from }) => /^(Dispatcher|Instructor|Desk \d)$/.test(from ?? ""));
    const answering = spoke ? notices?.at(-1)?.from : undefined;
    for (const { call, card } of this.#cards.values()) {
      if (call.who === answering && !isAnothers(call.desk)) card.scrollIntoView({ block: "nearest" });
      const minutes = Math.floor((seconds - call.since) / 60);
      const words = minutes < 1 ? "just rang" : `waiting ${minutes} min`;
      const wait = one(".wait", HTMLElement, card);
      if (wait.textContent !== words) wait.textContent = words;
    }
  }

  /** @param {string} party */
  ringsHere(party) {
    return ![...this.#cards.values()].some(({ call }) => call.party === party && isAnothers(call.desk));
  }

  /** Moves the focus to the first call. It lands on the card, so that a stray Enter answers nothing. */
  pickUp() {
    this.#list.querySelector("li")?.focus();
  }

  /** @param {Call[]} calls */
  #deal(calls) {
    const inHand = this.#list.contains(document.activeElement);
    const own = calls.filter((call) => !isAnothers(call.desk));
    const old = this.#cards;
    this.#cards = new Map();
    for (const call of [...own, ...calls.filter((call) => isAnothers(call.desk))]) {
      const key = JSON.stringify([call, this.#split]);
      this.#cards.set(key, old.get(key) ?? { call, card: this.#card(call) });
    }
    for (const [key, { card }] of old) if (!this.#cards.has(key)) card.remove();
    for (const [i, { card }] of [...this.#cards.values()].entries()) {
      const there = this.#list.children[i] ?? null;
      if (there !== card) this.#list.insertBefore(card, there);
    }
    // The keyboard stays with the party that it was talking to.
    const answered = [...old].filter(([key]) => !this.#cards.has(key)).map(([, { call }]) => call.party);
    const next = [...this.#cards.values()].find(({ call }) => answered.includes(call.party));
    if (inHand && !this.#list.contains(document.activeElement)) next?.card.focus();

    this.#lamp.dataset.state = own.length > 0 ? "flashing" : "";
    one("#waiting", HTMLElement).textContent = own.length > 0 ? `· ${own.length} waiting` : "";
    document.title = own.length > 0 ? `(${own.length}) ${this.#title}` : this.#title;
  }

  /** @param {Call} call */
  #card(call) {
    const wait = html("span");
    wait.className = "wait";
    const named = isAnothers(call.desk) || (this.#split && call.desk && !isOwn(call.desk));
    const heading = html("h3", html("b", call.who), " · ", wait, named ? ` · for ${deskName(call.desk)}` : "");
    const card = html("li", heading, html("p", call.text));
    card.tabIndex = -1;
    card.dataset.party = call.party;
    card.toggleAttribute("data-anothers", isAnothers(call.desk));
    if (this.#send && !isAnothers(call.desk)) {
      const answers = html("div", ...phraseButtons(call.answers, this.#send));
      answers.className = "answers";
      card.append(answers);
    }
    return card;
  }
}

/**
 * @param {Phrase[] | null | undefined} phrases
 * @param {(command: string) => void} say
 */
export function phraseButtons(phrases, say) {
  const offered = (phrases ?? []).filter(({ desk = "" }) => !isAnothers(desk));
  return offered.map(({ label, command }) => {
    const button = html("button", label);
    button.type = "button";
    button.value = button.title = command;
    // The second half of a double click could land on "Correct", under a read-back that nobody has read.
    button.addEventListener("click", (event) => event.detail <= 1 && say(command));
    return button;
  });
}
