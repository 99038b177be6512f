// What this page's desk may name. All else is at another desk, and is not offered.

/** @import { Desk, Party, Tag, Update } from "./protocol.js" */

import { all } from "./dom.js";
import { AUTOMATIC, isAnothers, isOwn } from "./seat.js";

/** @type {{ desks: Desk[], parties: Party[], tags: Tag[] }} */
const known = { desks: [], parties: [], tags: [] };

/** @param {{ desks?: string[] }} party */
export function mayRing({ desks }) {
  return !desks?.every(isAnothers);
}

/** @param {string} train */
export function mayTag(train) {
  const party = known.parties.find(({ party }) => party === train);
  const tag = known.tags.find((tag) => tag.train === train);
  return party ? mayRing(party) : !tag || has("tracks", tag.track);
}

/**
 * @param {"stations" | "columns" | "tracks"} kind
 * @param {string} name
 */
export function has(kind, name) {
  return known.desks.some((desk) => !isAnothers(desk.seat) && desk[kind]?.includes(name));
}

/**
 * Takes in an update, and narrows the dialogs' choices of place to this desk's.
 * @param {Update} update
 */
export function followDesks({ desks, parties, tags }) {
  known.parties = parties ?? known.parties;
  known.tags = tags ?? known.tags;
  if (!desks) return;
  known.desks = desks;
  for (const select of all("select[data-names]", HTMLSelectElement)) narrow(select);
}

/** @param {HTMLSelectElement} select */
function narrow(select) {
  for (const option of select.options) option.hidden = option.disabled = !isOffered(select.dataset.names, option);
  const offered = [...select.options].filter((option) => !option.disabled);
  if (select.selectedOptions[0]?.disabled && offered[0]) offered[0].selected = true;
  select.closest(".ring-row")?.toggleAttribute("data-anothers", offered.length === 0);
}

/**
 * @param {string | undefined} names What the list is of.
 * @param {HTMLOptionElement} option
 */
function isOffered(names, { value, dataset: { column, place = "" } }) {
  if (names === "tracks") return has("tracks", value);
  if (names === "stations") {
    return (
      has("stations", place) || known.desks.some((desk) => isOwn(desk.seat) && desk.interlockings?.includes(place))
    );
  }
  if (!column || has("columns", column)) return true;
  // The towerman leaves errands to the dispatcher next to him.
  const automatic = known.desks.find((desk) => desk.seat === AUTOMATIC);
  return names === "errands" && has("stations", place) && Boolean(automatic?.columns?.includes(column));
}
