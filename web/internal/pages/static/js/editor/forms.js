// A scenario's forms. They hold nothing of their own: each change is an edit to one value of the text.

/** @import { Checked, Choices, Edit, Outline, Remark } from "./editor.js" */

import { all, html, maybe, one } from "../dom.js";
import { sentence } from "../post.js";
import { fillFailure } from "./failure_fields.js";
import { box, choose, hint, labeled, menu } from "./fields.js";
import { gravity } from "./source.js";

/** @type {Record<string, [key: string, label: string, example?: string][]>} */
const COLUMNS = {
  trains: [
    ["id", "Train"],
    ["class", "Class"],
    ["from", "From"],
    ["to", "To"],
    ["ready", "Ready at", "start"],
    ["cars", "Cars", "usual"],
    ["tons", "Tons", "usual"],
  ],
  traffic: [
    ["class", "Class"],
    ["from", "From"],
    ["to", "To"],
    ["per-day", "Trains a day", "3-5"],
    ["cars", "Cars", "usual"],
    ["tons", "Tons", "usual"],
    ["engines", "Engines", "101-149"],
  ],
};

const TRAIN_ID = /^(?!any$)(?:no\.? )?[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]{0,19}$/iu;

/**
 * A lone value is a list of one.
 * @param {Outline | undefined} value
 */
const listOf = (value) => value?.items ?? (value?.keys || value?.text ? [value] : []);

export class Forms {
  frame = one("#forms", HTMLElement);
  #heading = one("#heading", HTMLElement);
  /** @type {Choices} */
  choices = { territory: "", stations: [], branches: [], failures: [] };
  /** @type {Record<string, Outline>} */
  #keys = {};
  #edit;

  /** @param {(edit: Edit, redraw?: boolean) => void} edit */
  constructor(edit) {
    this.#edit = edit;
    this.#onInput(this.#heading, (name, text) => edit({ path: name.split("."), text }, name === "territory"));
    /** @type {(button: string, list: string, value: () => Omit<Edit, "path">) => void} */
    const adds = (button, list, value) =>
      one(button, HTMLButtonElement).addEventListener("click", () =>
        edit({ path: [list, String(this.#entries(list).length)], ...value() }, true),
      );
    adds("#add-train", "trains", () => ({ pairs: [["id", this.#freeNumber()], ...this.#ends("trains")] }));
    adds("#add-flow", "traffic", () => ({
      pairs: [...this.#ends("traffic"), ["per-day", "4"], ["engines", String(501 + this.#entries("traffic").length)]],
    }));
    adds("#add-failure", "script", () => ({ text: "after 20m fail track-occupied any" }));
  }

  /**
   * @param {Checked} checked
   * @param {boolean} redraw False while he types, so that no field changes under his hand.
   */
  show({ outline, remarks }, redraw) {
    const named = () => String(listOf(this.#keys.trains).map((train) => train.keys?.id?.text));
    const before = named();
    this.#keys = outline?.keys ?? {};
    if (redraw) this.#draw();
    // The failures' menus offer the trains by name.
    else if (named() !== before && !document.activeElement?.closest("#script")) this.#drawList("script");
    for (const old of all("p[data-remark]", HTMLElement, this.frame)) old.remove();
    const marked = new Map(
      all(".entry", HTMLElement, this.frame).map((entry) => [entry, /** @type {Remark[]} */ ([])]),
    );
    for (const remark of remarks) marked.get(this.entryAt(remark.line) ?? this.#heading)?.push(remark);
    for (const [entry, own] of marked) {
      if (own.length > 0) entry.dataset.remark = gravity(own);
      else delete entry.dataset.remark;
      for (const remark of own) {
        entry.appendChild(html("p", sentence(remark.text))).dataset.remark = gravity([remark]);
      }
    }
  }

  /**
   * Returns the form that holds a line of the text, if one does.
   * @param {number} line
   */
  entryAt(line) {
    const [key = "", value] =
      Object.entries(this.#keys)
        .sort(([, a], [, b]) => a.line - b.line)
        .findLast(([, each]) => each.line <= line) ?? [];
    if (["id", "name", "territory", "start", "pass"].includes(key)) return this.#heading;
    if (!["trains", "traffic", "script"].includes(key)) return undefined;
    return this.#entries(key)[listOf(value).findLastIndex((item) => item.line <= line)];
  }

  /** @param {string} list */
  #entries(list) {
    return all(`#${list} > .entry`, HTMLElement);
  }

  #trains() {
    return all("#trains [name=id]", HTMLInputElement).map(({ value }) => value.trim());
  }

  #freeNumber() {
    const taken = this.#trains();
    let number = 1;
    while (taken.includes(String(number))) number++;
    return String(number);
  }

  /**
   * Sends each new train the other way from the last.
   * @param {string} list
   * @returns {[string, string][]}
   */
  #ends(list) {
    const ends = [this.choices.stations[0] ?? "", this.choices.stations.at(-1) ?? ""];
    const [from = "", to = ""] = this.#entries(list).length % 2 ? ends.reverse() : ends;
    return [
      ["from", from],
      ["to", to],
    ];
  }

  /**
   * @param {HTMLElement} entry
   * @param {(name: string, text: string) => void} changed
   */
  #onInput(entry, changed) {
    entry.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement)
        changed(target.name, target.value.trim());
    });
  }

  #draw() {
    for (const input of all("input", HTMLInputElement, this.#heading)) {
      const [key = "", inner] = input.name.split(".");
      input.value = (inner ? this.#keys[key]?.keys?.[inner] : this.#keys[key])?.text.trim() ?? "";
    }
    choose(one("select", HTMLSelectElement, this.#heading), this.#keys.territory?.text ?? "");
    for (const list of ["trains", "traffic", "script"]) this.#drawList(list);
  }

  /** @param {string} list */
  #drawList(list) {
    const entries = listOf(this.#keys[list]).map((item, i) => this.#entry(list, item, [list, String(i)]));
    one(`#${list}`, HTMLElement).replaceChildren(...entries);
  }

  /**
   * @param {string} list
   * @param {Outline} item
   * @param {string[]} path
   */
  #entry(list, item, path) {
    const remove = Object.assign(html("button", "Remove"), { className: "quiet" });
    remove.addEventListener("click", () => this.#edit({ path, remove: true }, true));
    const entry = Object.assign(html("div", remove), { className: "entry" });
    const columns = COLUMNS[list];
    if (!columns) {
      const scenario = {
        choices: this.choices,
        trains: () => this.#trains(),
        start: () => this.#keys.start?.text || "08:00",
      };
      if (!fillFailure(entry, item.text, scenario, (text) => this.#edit({ path, text }))) {
        entry.prepend(labeled("A command", box("command", item.text)));
        this.#onInput(entry, (_, text) => this.#edit({ path, text }));
      }
      return entry;
    }
    entry.prepend(...columns.map(([key, label, example]) => this.#field(key, label, item.keys?.[key], example)));
    const others = Object.keys(item.keys ?? {}).filter((key) => !columns.some(([shown]) => shown === key));
    if (others.length > 0) entry.append(hint(`Also kept, in the YAML: ${others.join(", ")}`));
    const renumber = this.#renumbering(item.keys?.id?.text ?? "");
    this.#onInput(entry, (name, text) => {
      if (name === "id") return this.#edit({ path: [...path, name], text, ...renumber(text) });
      const range = list === "traffic" && /^(\d+) *(?:-|–|to) *(\d+)$/.exec(text);
      this.#edit({ path: [...path, name], ...(range ? { items: range.slice(1) } : { text }) });
    });
    return entry;
  }

  /**
   * Follows the id by which the rest of the file knows a train. That waits while what is typed is no id, or another's.
   * @param {string} known
   * @returns {(typed: string) => Pick<Edit, "was">}
   */
  #renumbering(known) {
    /** @param {string} id */
    const count = (id) => this.#trains().filter((other) => other.toLowerCase() === id.toLowerCase()).length;
    return (typed) => {
      if (!TRAIN_ID.test(typed) || count(typed) > 1) return {};
      const was = known;
      known = typed;
      return count(was) === 0 ? { was } : {};
    };
  }

  /**
   * @param {string} key
   * @param {string} label
   * @param {Outline | undefined} value
   * @param {string} [example]
   */
  #field(key, label, value, example) {
    const text = listOf(value)
      .map((each) => each.text)
      .join("-");
    if (key === "class")
      return labeled(label, menu(key, text || "freight", ["freight", "passenger", "local", "light"]));
    if (key === "from" || key === "to")
      return labeled(label, menu(key, text, [...this.choices.stations, ...this.choices.branches]));
    return labeled(label, box(key, text, example), "short");
  }

  /** @param {HTMLElement} entry */
  reveal(entry) {
    entry.scrollIntoView({ block: "center" });
    maybe("input, select", HTMLElement, entry)?.focus();
  }
}
