// A train sheet is larger than its frame, and mostly blank early in a shift. These find where its times are.

import { all, one } from "./dom.js";

/** @param {HTMLElement} frame */
function times(frame) {
  return all(".passing[data-at]", HTMLElement, frame);
}

/**
 * Returns the part of a frame that is in the window.
 * @param {HTMLElement} frame
 */
function inView(frame) {
  const { x, y, width, bottom } = frame.getBoundingClientRect();
  return new DOMRect(x, y, width, Math.min(bottom, innerHeight) - y);
}

/**
 * @param {HTMLElement} frame
 * @param {HTMLElement} cell
 */
function shows(frame, cell) {
  const [view, box] = [inView(frame), cell.getBoundingClientRect()];
  return box.left >= view.left && box.right <= view.right && box.top >= view.top && box.bottom <= view.bottom;
}

/**
 * Returns how far a cell is from the middle of the view.
 * @param {HTMLElement} frame
 * @param {HTMLElement} cell
 */
function offCenter(frame, cell) {
  const [view, box] = [inView(frame), cell.getBoundingClientRect()];
  return { x: box.x - view.x + (box.width - view.width) / 2, y: box.y - view.y + (box.height - view.height) / 2 };
}

/** @param {HTMLElement} frame Scrolls, and holds a sheet. */
export function centerStations(frame) {
  // The names of the stations stick to the frame's edge, but this heading stays where they belong.
  frame.scrollLeft += offCenter(frame, one(".trains .spine", HTMLElement, frame)).x;
}

/** @param {HTMLElement} frame */
export function showsAnyTime(frame) {
  return times(frame).some((cell) => shows(frame, cell));
}

/**
 * Scrolls to the last time that was written, and reports whether there is one.
 * @param {HTMLElement} frame
 */
export function showLatestTime(frame) {
  const [latest] = times(frame).sort((a, b) => Number(b.dataset.at) - Number(a.dataset.at));
  if (!latest) return false;
  centerStations(frame);
  frame.scrollTop += offCenter(frame, latest).y;
  if (!shows(frame, latest)) frame.scrollLeft += offCenter(frame, latest).x;
  return true;
}
