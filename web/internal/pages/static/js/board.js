// Measures the track diagram, for the pages that show it without the levers.

import { one } from "./dom.js";

/** The enamel that shows under the diagram, with room for the plates that hang on its edge. */
const SILL = 8;

/**
 * Returns how much of the machine's height its track diagram takes.
 * @param {SVGSVGElement} machine
 */
export function boardShare(machine) {
  const { y, height } = one(".board", SVGRectElement, machine);
  return (y.baseVal.value + height.baseVal.value + SILL) / machine.viewBox.baseVal.height;
}
