// Explains a term of the glossary while it is under the pointer or has the focus, which a tap gives it.

import { html } from "./dom.js";

const MARGIN = 8;

const note = html("div");
note.id = "term-note";
note.role = "tooltip";
note.hidden = true;
document.body.append(note);

/** @type {HTMLElement | undefined} */
let explained;

/** @param {EventTarget | null} target */
function explain(target) {
  if (target instanceof Node && note.contains(target)) return;
  explained?.removeAttribute("aria-describedby");
  explained = target instanceof HTMLElement && target.matches(".term") ? target : undefined;
  note.hidden = !explained;
  if (!explained) return;
  explained.setAttribute("aria-describedby", note.id);
  note.replaceChildren(html("b", explained.dataset.term ?? ""), " ", explained.dataset.meaning ?? "");
  const word = explained.getBoundingClientRect();
  const above = word.top - note.offsetHeight - MARGIN / 2;
  note.style.left = `${Math.max(MARGIN, Math.min(word.left, innerWidth - note.offsetWidth - MARGIN))}px`;
  note.style.top = `${above < MARGIN ? word.bottom + MARGIN / 2 : above}px`;
}

export function closeTerm() {
  explain(null);
}

for (const type of ["pointerover", "focusin", "click"]) {
  document.addEventListener(type, (event) => explain(event.target));
}
document.addEventListener("focusout", closeTerm);
document.addEventListener("keydown", (event) => event.key === "Escape" && closeTerm());
document.addEventListener("scroll", () => explain(explained ?? null));
