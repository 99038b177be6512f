// Works the toggles of the office panel.

/** @import { Send } from "./protocol.js" */

import { all, chorded } from "./dom.js";

/**
 * @param {HTMLElement} office
 * @param {Send} send
 */
export function workOffice(office, send) {
  for (const toggle of all('.toggle[aria-disabled="false"]', SVGElement, office)) {
    const flip = () => send(`${toggle.dataset.toggle} ${toggle.dataset.state ? "off" : "on"}`);
    toggle.addEventListener("click", flip);
    toggle.addEventListener("keydown", (event) => {
      if ((event.key !== "Enter" && event.key !== " ") || chorded(event)) return;
      event.preventDefault();
      if (!event.repeat) flip();
    });
  }
}
