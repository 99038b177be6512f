// The form of one line of a scenario's script, if that line sets a failure.

/** @import { Choices } from "./editor.js" */
/** @import { Choice } from "./fields.js" */

import { box, hint, labeled, menu } from "./fields.js";

// It parts a line at the words of its form, and leaves the values for the server to read.
const VALUE = String.raw`((?:(?!\b(?:at|after|every|when|say|speak|mark|tell|fail) ).)+?)`;
const FAILURE = new RegExp(
  String.raw`^(?:(at|after|every) ${VALUE} |(when) ${VALUE} passes ${VALUE} )?fail (\S+)(?: (?!for\b)(.+?))?(?: for (.+))?$`,
  "i",
);

/** @type {Choice[]} */
const WHEN = [
  ["", "From the start"],
  ["at", "At a time"],
  ["after", "After a while"],
  ["when", "When a train passes"],
  ["every", "Now and then"],
];

/** @type {Record<string, [label: string, example: string]>} */
const TIMES = { at: ["At", "09:30"], after: ["After", "20m"], every: ["About every", "2h"] };

/** @param {string} name */
const hyphenated = (name) => name.replaceAll(" ", "-");

/** @param {string} typed A number alone is minutes. */
const duration = (typed) => (/^\d+$/.test(typed) ? `${typed}m` : typed);

/**
 * Fills an entry with a failure's fields, and reports whether the line is one that they can hold.
 * @param {HTMLElement} entry
 * @param {string} line
 * @param {{ choices: Choices, trains: () => string[], start: () => string }} scenario
 * @param {(line: string) => void} changed
 */
export function fillFailure(entry, line, { choices, trains, start }, changed) {
  const parts = FAILURE.exec(line.trim());
  if (!parts) return false;
  const [, cue, time = "", passing, train = "", station = "", kind = "", target = "", lasts = ""] = parts;
  const f = { when: (cue ?? passing ?? "").toLowerCase(), time, train, station, kind, target, lasts };
  const known = () => choices.failures.find(({ id }) => id === f.kind.toLowerCase());
  const targets = () => (known()?.on_train ? trains() : (known()?.targets ?? []));
  const needsTarget = () => known()?.on_train || targets().length > 0;
  const fields = document.createDocumentFragment();
  const note = hint("");
  entry.append(note);

  const draw = () => {
    fields.append(
      labeled(
        "What fails",
        menu("kind", f.kind, [["any", "Anything, by chance"], ...choices.failures.map(({ id }) => id)]),
        "wide",
      ),
    );
    if (needsTarget() || f.target) {
      fields.append(
        labeled(
          known()?.on_train ? "Which" : "Where",
          menu("target", f.target, [["any", "Any, by chance"], ...targets()]),
        ),
      );
    }
    fields.append(labeled("When", menu("when", f.when, WHEN), "wide"));
    const timed = TIMES[f.when];
    if (timed) fields.append(labeled(timed[0], box("time", f.time, timed[1])));
    if (f.when === "when") {
      fields.append(labeled("Train", menu("train", f.train, trains()), "short"));
      fields.append(labeled("Passes", menu("station", f.station, choices.stations.map(hyphenated))));
    }
    fields.append(labeled("For how long", box("lasts", f.lasts, "until it clears")));
    for (const label of entry.querySelectorAll("label")) label.remove();
    entry.prepend(fields);
    note.textContent = known()?.cause ?? "";
    note.hidden = !note.textContent;
  };

  entry.addEventListener("input", ({ target: control }) => {
    if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) return;
    Object.assign(f, { [control.name]: control.value.trim() });
    if (control.name === "kind" && !targets().includes(f.target)) f.target = needsTarget() ? "any" : "";
    if (control.name === "when") {
      f.time = f.when === "at" ? start() : (TIMES[f.when]?.[1] ?? "");
      f.train ||= trains()[0] ?? "TRAIN";
      f.station ||= hyphenated(choices.stations[1] ?? "");
    }
    if (control.name === "kind" || control.name === "when") {
      draw();
      entry.querySelector(`select[name=${control.name}]`)?.closest("select")?.focus();
    }
    const cue = f.when === "when" ? `${f.train} passes ${f.station}` : f.when === "at" ? f.time : duration(f.time);
    const words = [f.when, f.when && cue, "fail", f.kind, f.target, f.lasts && `for ${duration(f.lasts)}`];
    changed(words.filter(Boolean).join(" "));
  });
  draw();
  return true;
}
