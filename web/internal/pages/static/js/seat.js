// The seat that this page holds, and what it may do.

/** @import { Allowance } from "./protocol.js" */

export const AUTOMATIC = "automatic";

const page = document.body.dataset;

/** @param {string | undefined} seat */
function dispatches(seat) {
  return /^dispatcher(-\d)?$/.test(seat ?? "");
}

/** @param {string} seat A dispatcher's. */
export function deskName(seat) {
  if (seat === AUTOMATIC) return "Automatic dispatcher";
  return `Desk ${seat.split("-")[1] ?? 1}`;
}

/** @param {string} seat */
export function isOwn(seat) {
  return seat === page.seat;
}

/**
 * Reports whether a seat is a fellow dispatcher's. To an instructor or an observer, no desk is.
 * @param {string} seat
 */
export function isAnothers(seat) {
  return dispatches(page.seat) && (dispatches(seat) || seat === AUTOMATIC) && !isOwn(seat);
}

/**
 * Marks the page with what is allowed, by which the style sheets show or hide the controls for it.
 * @param {Allowance} allowed
 */
export function allow({ why, clock, hand }) {
  if (!dispatches(page.seat)) return;
  page.why = String(why);
  page.clock = String(clock);
  page.hand = String(hand);
}
