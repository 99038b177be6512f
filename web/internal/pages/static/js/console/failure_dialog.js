// The dialog of one device: how it stands, and the ways to fail it, mend it or hold it.

/** @import { Send } from "../protocol.js" */
/** @import { Devices } from "./devices.js" */
/** @import { Lists } from "./lists.js" */
/** @import { Row } from "./roster.js" */
/** @import { Truth } from "./truth.js" */

import { all, maybe, one } from "../dom.js";
import { field, onSubmit, openDialog, refuse } from "./forms.js";
import { write } from "./keyed.js";
import { offer, showRoster } from "./roster.js";

const ANY = { key: "any", text: "Any one, by chance" };

export class FailureDialog {
  #dialog = one("#failure", HTMLDialogElement);
  #form = one("form", HTMLFormElement, this.#dialog);
  #targets = one("[name=target]", HTMLSelectElement, this.#form);
  #devices;
  #lists;
  #send;
  /** @type {Truth | undefined} */
  #truth;

  /**
   * @param {Devices} devices
   * @param {Lists} lists
   * @param {Send} send
   */
  constructor(devices, lists, send) {
    this.#devices = devices;
    this.#lists = lists;
    this.#send = send;
    field(this.#form, "device").addEventListener("input", () => this.#offer(this.#value("device")));
    this.#targets.addEventListener("input", () => {
      devices.reveal(this.#device());
      this.#offerFailures(this.#value("device"));
    });
    this.#form.addEventListener("input", () => this.#refresh());
    onSubmit(this.#form, async () => {
      const { error } = await send(this.#command());
      if (!error) this.#dialog.close();
      return error;
    });
  }

  /**
   * @param {string} kind
   * @param {string} soon A time a little ahead, to offer.
   * @param {string} [target] The one in view, if left out.
   */
  open(kind, soon, target) {
    const station = this.#nearestStation();
    openDialog("failure", { device: kind, when: "now", at: soon, lasts: "", ...(station && { station }) });
    this.#offer(kind, target);
    this.#refresh();
    this.#failure()?.focus();
  }

  /** @param {Truth} truth */
  show(truth) {
    this.#truth = truth;
    if (this.#dialog.open) this.#showState();
  }

  /** Finds, from its control points' names, the station in the middle of the view. */
  #nearestStation() {
    const house = this.#devices.inView("house")?.target ?? "";
    return all("[name=station] option", HTMLOptionElement, this.#form).find(({ value }) =>
      house.startsWith(`${value}.`),
    )?.value;
  }

  /** @param {string} name */
  #value(name) {
    return field(this.#form, name).value.trim();
  }

  #device() {
    return this.#devices.find(this.#value("device"), this.#targets.value);
  }

  #failure() {
    return maybe("[name=kind]:checked", HTMLInputElement, this.#form);
  }

  /**
   * Lists the devices of a kind, and the failures that they can have.
   * @param {string} kind
   * @param {string} [target]
   */
  #offer(kind, target) {
    const choices = this.#devices.list(kind).map((device) => ({ key: device.target, text: device.label }));
    offer(this.#targets, [ANY, ...choices]);
    this.#targets.value = target ?? this.#devices.inView(kind)?.target ?? ANY.key;
    this.#targets.hidden = kind === "office";
    this.#offerFailures(kind);
  }

  /**
   * Devices of a kind differ, so each is offered only the failures that fit it.
   * @param {string} kind
   */
  #offerFailures(kind) {
    const target = this.#targets.value;
    for (const part of all("[data-on]", HTMLElement, this.#form)) {
      const { on, fits } = part.dataset;
      const suits = fits === undefined || (target === ANY.key ? fits !== "" : fits.split(" ").includes(target));
      part.hidden = on !== kind || !suits;
    }
    const first = maybe("[data-on]:not([hidden]) input", HTMLInputElement, this.#form);
    if (first && this.#failure()?.closest("label")?.hidden !== false) first.checked = true;
  }

  #refresh() {
    const when = this.#value("when");
    for (const about of all(".failures dl", HTMLElement, this.#form)) {
      about.toggleAttribute("data-chosen", about.id === `about-${this.#failure()?.value}`);
    }
    for (const fields of all("[data-when]", HTMLFieldSetElement, this.#form)) {
      fields.disabled = fields.dataset.when !== when;
      fields.hidden = fields.disabled;
    }
    write(one(".primary", HTMLElement, this.#form), when === "now" ? "Fail it now" : "Set the cue");
    write(one("#failure-command", HTMLElement), this.#command());
    this.#showState();
  }

  #command() {
    const cue = {
      at: `at ${this.#value("at")}`,
      after: `after ${this.#value("after")}`,
      when: `when ${this.#value("train") || "TRAIN"} passes ${this.#value("station")}`,
      every: `every ${this.#value("every")}`,
    }[this.#value("when")];
    const target = this.#targets.hidden ? "" : this.#targets.value;
    const lasts = this.#value("lasts") && `for ${this.#value("lasts")}`;
    return [cue, "fail", this.#failure()?.value, target, lasts].filter(Boolean).join(" ");
  }

  #showState() {
    const [device, truth] = [this.#device(), this.#truth];
    if (!truth) return;
    const kind = this.#value("device");
    const faults = truth.railroad.faults.filter(
      (fault) => fault.on === kind && (!device || this.#devices.failed(fault)?.element === device.element),
    );
    /** @type {Row[]} */
    const rows = faults.map((fault) => this.#lists.faultRow(fault, truth.seconds));
    if (device) {
      const { says, state = "dark" } = device.element.dataset;
      const title = says ?? `The trainee sees it ${state}`;
      rows.unshift({ key: "state", title, actions: this.#actions(kind, device.target) });
    }
    showRoster(one("#device-state", HTMLElement), rows);
  }

  /**
   * @param {string} kind
   * @param {string} target
   * @returns {Row["actions"]}
   */
  #actions(kind, target) {
    if (kind === "signal") {
      const places = all("#add-train [name=place] option", HTMLOptionElement).map((option) => option.value);
      const place = places.find((value) => value.endsWith(` ${target}`)) ?? "";
      return { "Add a train here": () => openDialog("add-train", { place }) };
    }
    const train = this.#truth?.railroad.trains.find(({ id }) => kind === "train" && id === target);
    if (!train) return {};
    return {
      ...this.#lists.holding(train),
      "Speak as its crew": () => openDialog("speak", { party: target }),
      Remove: async () => {
        const { error } = await this.#send(`remove ${target}`);
        if (error) refuse(this.#form, error);
        else this.#dialog.close();
      },
    };
  }
}
