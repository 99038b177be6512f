// Gives times of the wall clock in the visitor's own zone.

import { all } from "./dom.js";

/** @param {ParentNode} within */
export function localizeTimes(within) {
  for (const time of all("time[datetime]", HTMLTimeElement, within)) {
    time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  }
}
