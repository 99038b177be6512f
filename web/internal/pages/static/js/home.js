// The home page: its machine, its times and its forms.

import { startAssignments } from "./assignment.js";
import { all, maybe } from "./dom.js";
import { Face } from "./face.js";
import { localizeTimes } from "./local_time.js";
import { forgetAll } from "./preferences.js";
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

maybe("#sign-out", HTMLButtonElement)?.addEventListener("click", forgetAll);

const assignment = maybe("#assignment", HTMLFormElement);
if (assignment) startAssignments(assignment, new SeatLinks());
