// The home page: its machine, its times and its forms.

import { startAssignments } from "./assignment.js";
import { all, maybe, one } from "./dom.js";
import { Face } from "./face.js";
import { localizeTimes } from "./local_time.js";
import { SeatLinks } from "./seat_links.js";
import { Viewport } from "./viewport.js";

const showcase = maybe(".showcase", HTMLElement);
if (showcase) {
  new Viewport(showcase).centerOnStation(showcase.dataset.focus);
  // A conventional machine on a quiet railroad shows every switch normal and every signal at Stop.
  const atRest = all('[data-key$="/normal"], [data-key$="/stop"]', SVGElement, showcase);
  new Face(showcase).replace(Object.fromEntries(atRest.map((lamp) => [lamp.dataset.key, "lit"])));
}

localizeTimes(document);

// A second click would abandon the answer that holds the seat, and find the name taken.
const join = maybe("#join", HTMLFormElement);
if (join) {
  const button = one("button", HTMLButtonElement, join);
  join.addEventListener("submit", () => button.toggleAttribute("disabled", true));
  addEventListener("pageshow", () => button.toggleAttribute("disabled", false));
}

const assignment = maybe("#assignment", HTMLFormElement);
if (assignment) startAssignments(assignment, new SeatLinks());
