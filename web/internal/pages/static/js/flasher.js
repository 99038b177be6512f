// Flashes every flashing lamp in step, as one flasher relay does. An animation would have the browser draw every frame.

import { all } from "./dom.js";

const HALF_CYCLE_MS = 550;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export function startFlasher() {
  let off = false;
  setInterval(() => {
    off = !off && !stillness.matches;
    for (const lamp of all('.lamp[data-state="flashing"], .lamp[data-off]', SVGElement)) {
      lamp.toggleAttribute("data-off", off);
    }
  }, HALF_CYCLE_MS);
}
