// Shows a state of the field on the drawing of the true railroad. It does not care where the state came from, and
// remembers nothing of the last, so states may be shown in any order.

/** @import { Note } from "./callouts.js" */
/** @import { Fault, RailroadState, Train } from "./truth.js" */

import { all } from "../dom.js";
import { Callouts } from "./callouts.js";
import { mark, write } from "./keyed.js";
import { countdown } from "./moments.js";
import { Rails } from "./rails.js";

export class Railroad {
  #drawing;
  #rails;
  #callouts;
  #traffic;
  /** @type {Record<string, SVGElement[]>} By kind, and then by the territory's index. */
  #devices = {};

  /** @param {SVGSVGElement} drawing */
  constructor(drawing) {
    this.#drawing = drawing;
    this.#rails = new Rails(drawing);
    this.#callouts = new Callouts(drawing, this.#rails);
    this.#traffic = all(".traffic", SVGElement, drawing);
    for (const kind of ["circuit", "switch", "signal", "works", "spur", "house"]) {
      this.#devices[kind] = all(`[data-kind="${kind}"]`, SVGElement, drawing);
    }
  }

  /**
   * Returns the drawn devices of a kind. Each has its name in a title, and its state in words in data-says.
   * @param {string} kind
   */
  devices(kind) {
    return kind === "train" ? all(".train", SVGElement, this.#drawing) : (this.#devices[kind] ?? []);
  }

  /**
   * Returns what has failed, if it is on this drawing.
   * @param {Fault} fault
   */
  failed({ on, target }) {
    return this.devices(on).find(({ dataset }) => dataset.name === target);
  }

  /** @param {number} place */
  abreast(place) {
    return this.#rails.abreast(place);
  }

  /** @param {Train} train */
  facing(train) {
    return this.#rails.facing(train);
  }

  /** @param {RailroadState} state */
  show(state) {
    this.#showTrack(state);
    this.#showSignals(state);
    this.#showCodes(state);
    this.#showWorks(state);
    this.#showSpurs(state);
    this.#callouts.show(state.trains, this.#notes(state));
    const failed = new Set(state.faults.map((fault) => this.failed(fault)));
    for (const device of [...Object.values(this.#devices).flat(), ...this.devices("train")]) {
      mark(device, "data-failed", failed.has(device));
    }
  }

  /** @param {RailroadState} state */
  #showTrack({ occupied, down, switches, traffic, energy = [] }) {
    for (const [i, circuit] of this.devices("circuit").entries()) {
      const [train, relay] = [occupied.includes(i), down.includes(i)];
      mark(circuit, "data-occupied", train);
      mark(circuit, "data-down", relay);
      mark(circuit, "data-says", `${train ? "A train is on it" : "No train"}; relay ${relay ? "down" : "up"}`);
    }
    for (const [i, points] of this.devices("switch").entries()) {
      const { lies = "normal", hand, lock } = switches[i] ?? {};
      mark(points, "data-lies", lies);
      mark(points, "data-hand", hand);
      mark(points, "data-locked", Boolean(lock));
      const says = [lies === "moving" ? "Points open" : `Lies ${lies}`, hand && "on hand", lock && `locked: ${lock}`];
      mark(points, "data-says", says.filter(Boolean).join("; "));
    }
    for (const [i, arrows] of this.#traffic.entries()) {
      mark(arrows, "data-way", traffic[i]);
      write(arrows.querySelector("text") ?? undefined, energy[i] ?? "");
    }
  }

  /** @param {RailroadState} state */
  #showSignals({ signals }) {
    for (const [i, signal] of this.devices("signal").entries()) {
      const { aspect = "", lights = [], lit, stick } = signals[i] ?? {};
      const shows = lights.join(" over ").replaceAll("-", " ");
      const seen = lights.length === 0 ? "dark" : `${lit ? "shows" : "unlit, would show"} ${shows}`;
      const says = `${aspect}; ${seen}${stick ? "; directional stick up" : ""}`;
      if (signal.dataset.says === says) continue;
      mark(signal, "data-says", says);
      mark(signal, "data-lit", lit);
      for (const [n, head] of all(".head", SVGElement, signal).entries()) {
        mark(head, "data-light", lights[n]?.replace("flashing-", ""));
        mark(head, "data-flashing", lights[n]?.startsWith("flashing-"));
      }
    }
  }

  /** @param {RailroadState} state */
  #showWorks({ works }) {
    for (const [i, badge] of this.devices("works").entries()) {
      mark(badge, "data-active", Boolean(works[i]));
      mark(badge, "data-says", works[i] || "At rest");
    }
  }

  /** @param {RailroadState} state */
  #showSpurs({ spurs }) {
    for (const [i, badge] of this.devices("spur").entries()) {
      const text = describeSpur(spurs[i]);
      mark(badge, "data-active", Boolean(text));
      mark(badge, "data-says", text || "Closed, with no train on it");
    }
  }

  /** @param {RailroadState} state */
  #showCodes({ codes }) {
    const [controls, indications] = [codes.flatMap((q) => q.controls), codes.flatMap((q) => q.indications)];
    for (const house of this.devices("house")) {
      const [going, coming] = [controls, indications].map((queue) => queue.includes(house.dataset.name ?? ""));
      mark(house, "data-controls", going);
      mark(house, "data-indications", coming);
      const says = [going && "A control is on its way", coming && "An indication is on its way"];
      mark(house, "data-says", says.filter(Boolean).join(". ") || "No code is waiting");
    }
  }

  /**
   * @param {RailroadState} state
   * @returns {Note[]}
   */
  #notes({ faults, locks, workers, works, spurs }) {
    /** @type {Note[]} */
    const notes = [];
    for (const fault of faults.filter(({ on }) => on !== "office" && on !== "lamp")) {
      const device = this.failed(fault);
      const at = device ? pointOf(device) : this.abreast(fault.place);
      const key = `${fault.kind} ${fault.target}`;
      notes.push({ key, tone: "fault", text: fault.cause, about: fault.title, at, device });
    }
    for (const { signal, text: about, left } of locks) {
      const device = this.devices("signal")[signal];
      if (!device) continue;
      const text = left > 0 ? `${device.dataset.name} time ${countdown(left)}` : `${device.dataset.name} locked`;
      const tone = left > 0 ? "timer" : "lock";
      notes.push({ key: `lock ${signal}`, tone, text, about, at: pointOf(device), device });
    }
    for (const [i, device] of this.devices("works").entries()) {
      const text = works[i];
      if (!text || device.classList.contains("routine")) continue;
      const about = `${device.dataset.name}: ${text}`;
      notes.push({ key: `works ${i}`, tone: "lock", text, about, at: pointOf(device), device });
    }
    for (const [i, device] of this.devices("spur").entries()) {
      const text = describeSpur(spurs[i]);
      const about = `${device.dataset.name}: ${text}`;
      if (text) notes.push({ key: `spur ${i}`, tone: "lock", text, about, at: pointOf(device), device });
    }
    for (const { party, who, doing, place } of workers) {
      const tone = doing === "idle" ? "idle" : "worker";
      notes.push({ key: party, tone, text: who, about: `${who}: ${doing}`, at: this.abreast(place) });
    }
    return notes;
  }

  /**
   * Returns the device that a note on the drawing is about.
   * @param {SVGElement} note
   */
  noted({ dataset: { forKind = "", forName } }) {
    return this.devices(forKind).find(({ dataset }) => dataset.name === forName);
  }
}

/**
 * Returns nothing for a spur at rest.
 * @param {RailroadState["spurs"][number] | undefined} spur
 */
function describeSpur(spur) {
  if (!spur) return "";
  const parts = [
    spur.trains && `${spur.trains.replaceAll(" ", ", ")} in`,
    spur.switch !== "locked" && spur.switch,
    spur.dwarf !== "dark" && `dwarf ${spur.dwarf}`,
    spur.letter !== "dark" && `${spur.letter} lit`,
  ];
  return parts.filter(Boolean).join("; ");
}

/** @param {SVGElement} device */
function pointOf({ dataset }) {
  return { x: Number(dataset.x), y: Number(dataset.y) };
}
