// The lists under the drawings: failures, cues, calls, broken rules, trains, locks, codes and bookmarks.

/** @import { Send } from "../protocol.js" */
/** @import { Devices } from "./devices.js" */
/** @import { Row } from "./roster.js" */
/** @import { Fault, Train, Truth } from "./truth.js" */

import { all, maybe, one } from "../dom.js";
import { deskName } from "../seat.js";
import { write } from "./keyed.js";
import { countdown, roughly, timeAt } from "./moments.js";
import { showRoster } from "./roster.js";

export class Lists {
  #start;
  #devices;
  #send;
  #tryAgain;

  /**
   * @param {string} start The time at which the shift began.
   * @param {Devices} devices
   * @param {Send} send
   * @param {(bookmark: { at: number, text: string }) => void} tryAgain
   */
  constructor(start, devices, send, tryAgain) {
    this.#start = start;
    this.#devices = devices;
    this.#send = send;
    this.#tryAgain = tryAgain;
    const tabs = all(".tabbed [role=tab]", HTMLButtonElement);
    for (const [i, tab] of tabs.entries()) {
      tab.addEventListener("click", () => this.turnTo(tab.getAttribute("aria-controls") ?? ""));
      tab.addEventListener("keydown", (event) => {
        const to = { ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length, Home: 0, End: -1 }[event.key];
        const next = to === undefined ? undefined : tabs.at(to);
        next?.focus();
        next?.click();
      });
    }
    this.turnTo("trains");
  }

  /** @param {string} name One of the tabs. */
  turnTo(name) {
    for (const tab of all(".tabbed [role=tab]", HTMLButtonElement)) {
      const id = tab.getAttribute("aria-controls");
      tab.ariaSelected = String(id === name);
      tab.tabIndex = id === name ? 0 : -1;
      one(`#${id}`, HTMLElement).hidden = id !== name;
    }
  }

  /** @param {Truth} truth */
  show(truth) {
    write(one("#delay", HTMLElement), `Trains held ${roughly(truth.delay)}`);
    for (const [id, rows] of Object.entries({ ...this.#ofField(truth), ...this.#ofShift(truth) })) {
      showRoster(maybe(`#${id} > ul`, HTMLElement) ?? one(`#${id}`, HTMLElement), rows);
    }
  }

  /** @param {number} moment */
  #time(moment) {
    return timeAt(this.#start, moment).slice(11, 16);
  }

  /**
   * @param {Fault} fault
   * @param {number} now
   * @returns {Row}
   */
  faultRow({ kind, target, title, since, until }, now) {
    return {
      key: `${kind} ${target}`,
      tone: "alarm",
      title,
      detail: `Since ${this.#time(since)}, ${until > 0 ? `${roughly(until - now)} to go` : "until mended"}`,
      actions: { Mend: () => this.#send(`repair ${kind} ${target}`.trim()) },
    };
  }

  /** @param {Train} train */
  holding({ id, held }) {
    return { [held ? "Release" : "Hold"]: () => this.#send(`${held ? "release" : "hold"} ${id}`) };
  }

  /**
   * @param {Truth} truth
   * @returns {Record<string, Row[]>}
   */
  #ofField({ seconds, railroad }) {
    const devices = this.#devices;
    return {
      faults: railroad.faults.map((fault) => ({
        ...this.faultRow(fault, seconds),
        open: fault.on === "office" ? undefined : () => devices.reveal(devices.failed(fault)),
      })),
      trains: [
        ...railroad.trains.map((train) => ({
          key: `train ${train.id}`,
          title: train.label,
          aside: `${train.mph} mph ${train.direction}, MP ${train.milepost}`,
          detail: train.doing,
          open: () => devices.reveal(devices.find("train", train.id)),
          actions: this.holding(train),
        })),
        ...railroad.workers.map(({ party, who, doing, place }) => ({
          key: party,
          title: who,
          aside: doing,
          open: () => devices.revealPlace(place),
        })),
      ],
      locks: railroad.locks.map(({ signal, text, left }) => ({
        key: String(signal),
        title: devices.list("signal")[signal]?.target ?? "",
        aside: left > 0 ? `${countdown(left)} to run` : "",
        detail: text,
        open: () => devices.reveal(devices.list("signal")[signal]),
      })),
      codes: railroad.codes.map(({ name, controls, indications }) => ({
        key: name,
        title: name,
        aside: controls.length + indications.length === 0 ? "idle" : "",
        detail: Object.entries({ Controls: controls, Indications: indications })
          .flatMap(([sort, queue]) => (queue.length > 0 ? `${sort}: ${queue.join(", ")}` : []))
          .join("\n"),
      })),
    };
  }

  /**
   * @param {Truth} truth
   * @returns {Record<string, Row[]>}
   */
  #ofShift({ seconds, cues, missed_cues, calls, breaches, orders, bookmarks, desks }) {
    return {
      "missed-cues": missed_cues
        .map(({ number, at, command, reason }) => ({
          key: String(number),
          tone: "alarm",
          title: command,
          detail: `Not given, at ${this.#time(at)}: ${reason}`,
          actions: {
            [cues.some((cue) => cue.number === number) ? "Cancel" : "Dismiss"]: () => this.#send(`cancel ${number}`),
          },
        }))
        .reverse(),
      cues: cues.map(({ number, when, command }) => ({
        key: String(number),
        title: command,
        detail: when,
        actions: { Cancel: () => this.#send(`cancel ${number}`) },
      })),
      calls: calls.map(({ party, who, text, since, desk }) => ({
        key: `${party} ${since}`,
        tone: "ringing",
        title: who,
        aside: `${roughly(seconds - since)}${desks.length > 1 ? `, ${deskName(desk)}` : ""}`,
        detail: text,
      })),
      breaches: breaches
        .map(({ at, rule, what, right, seat }, i) => ({
          key: String(i),
          tone: "alarm",
          title: seat === "dispatcher" ? rule : `${rule} · ${seat === "instructor" ? "Instructor" : deskName(seat)}`,
          aside: this.#time(at),
          detail: `${what}\n${right}`,
        }))
        .reverse(),
      orders: orders.map((text) => ({ key: text, title: "", detail: text })),
      bookmarks: bookmarks
        .map(({ at, text }, i) => ({
          key: String(i),
          title: timeAt(this.#start, at).slice(11),
          detail: text,
          actions: { "Try again from here": () => this.#tryAgain({ at, text }) },
        }))
        .reverse(),
      desks: desks.map(({ seat, stations, interlockings = [] }) => ({
        key: seat,
        title: deskName(seat),
        aside: seat,
        detail: [...(stations ?? []), ...interlockings.map((name) => `The interlocking at ${name}`)].join(", "),
      })),
    };
  }
}
