// Marks who works each column when the territory is split, and puts another dispatcher's out of reach.

/** @import { Desk } from "./protocol.js" */

import { all, one, svg } from "./dom.js";
import { mayTag } from "./reach.js";
import { AUTOMATIC, deskName, isAnothers, isOwn } from "./seat.js";

/**
 * @param {Desk[]} desks
 * @param {SVGSVGElement} machine
 * @param {HTMLElement} overview
 */
export function showDesks(desks, machine, overview) {
  const workable = machine.hasAttribute("data-workable");
  const working = desks.filter((desk) => desk.columns?.length);
  const shared = working.filter((desk) => desk.seat !== AUTOMATIC).length > 1;

  for (const column of all(".column", SVGElement, machine)) {
    const seat = desks.find((desk) => desk.columns?.includes(column.dataset.column ?? ""))?.seat ?? "";
    column.toggleAttribute("data-anothers", isAnothers(seat));
    column.toggleAttribute("data-automatic", seat === AUTOMATIC);
    column.querySelector(".desk-plate")?.remove();
    // A lone dispatcher's columns need no plate, even for those who watch him.
    if (seat && !isOwn(seat) && (shared || seat === AUTOMATIC || isAnothers(seat))) column.append(plate(seat));
    for (const control of all(".control", SVGElement, column)) {
      control.ariaDisabled = String(!workable || isAnothers(seat));
    }
  }

  const others = desks.length > 1 ? desks.filter((desk) => isAnothers(desk.seat)) : [];
  const elsewhere = others.flatMap((desk) => desk.stations ?? []);
  for (const place of all(".place", SVGElement, overview)) {
    place.toggleAttribute("data-anothers", elsewhere.includes(place.textContent ?? ""));
  }

  const name = one("#desk-name", HTMLElement);
  const seat = document.body.dataset.seat ?? "";
  name.textContent = `${deskName(seat)} ·`;
  name.hidden = !working.some((desk) => isAnothers(desk.seat) && desk.seat !== AUTOMATIC);
}

/**
 * Puts the tags of another desk's trains out of reach.
 * @param {SVGSVGElement} machine
 */
export function markTags(machine) {
  if (!machine.hasAttribute("data-workable")) return;
  for (const tag of all(".tag", SVGElement, machine)) {
    const anothers = !mayTag(tag.dataset.train ?? "");
    if (anothers === tag.hasAttribute("data-anothers")) continue;
    tag.toggleAttribute("data-anothers", anothers);
    tag.role = anothers ? "img" : "button";
    tag.tabIndex = anothers ? -1 : 0;
  }
}

/**
 * Makes the plate that hangs over a column.
 * @param {string} seat
 */
function plate(seat) {
  const group = svg("g", { class: "desk-plate", role: "img", "aria-label": `Worked by ${deskName(seat)}` });
  const words = svg("text", { y: 4.5 });
  words.append(seat === AUTOMATIC ? "AUTO" : deskName(seat).toUpperCase());
  group.append(svg("use", { href: "#desk-plate" }), words);
  return group;
}
