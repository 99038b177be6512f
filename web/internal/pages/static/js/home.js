// Turns the home page's machine to its station, and gives times in the visitor's own zone.

import { all, maybe } from "./dom.js";
import { Face } from "./face.js";
import { Viewport } from "./viewport.js";

const showcase = maybe(".showcase", HTMLElement);
if (showcase) {
  new Viewport(showcase).centerOnStation(showcase.dataset.focus);
  // A conventional machine on a quiet railroad shows every switch normal and every signal at Stop.
  const atRest = all('[data-key$="/normal"], [data-key$="/stop"]', SVGElement, showcase);
  new Face(showcase).replace(Object.fromEntries(atRest.map((lamp) => [lamp.dataset.key, "lit"])));
}

for (const time of all(".shifts time", HTMLTimeElement)) {
  time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
}
