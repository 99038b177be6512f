// Shows a scenario's briefing one step at a time, and remembers the place across a reload.

import { all, one } from "./dom.js";
import { recall, remember } from "./preferences.js";

/**
 * @param {HTMLElement} briefing
 * @param {string} shift
 */
export function runBriefing(briefing, shift) {
  const steps = all("li", HTMLElement, briefing);
  const back = one("#briefing-back", HTMLButtonElement);
  const next = one("#briefing-next", HTMLButtonElement);
  const fold = one("#briefing-fold", HTMLButtonElement);
  const [rememberedShift, rememberedStep] = recall("briefing")?.split(" ") ?? [];
  let step = rememberedShift === shift ? Number(rememberedStep) : 0;
  let folded = false;

  /** @param {number} to */
  function show(to) {
    step = Math.min(Math.max(to, 0), steps.length - 1);
    remember("briefing", `${shift} ${step}`);
    for (const [i, item] of steps.entries()) item.hidden = folded || i !== step;
    one("#briefing-place", HTMLElement).textContent = `· ${step + 1} of ${steps.length}`;
    back.disabled = step === 0;
    next.disabled = step === steps.length - 1;
    back.hidden = next.hidden = folded;
    fold.ariaExpanded = String(!folded);
    fold.textContent = folded ? "Show" : "Hide";
    briefing.toggleAttribute("data-folded", folded);
  }

  back.addEventListener("click", () => show(step - 1));
  next.addEventListener("click", () => show(step + 1));
  fold.addEventListener("click", () => {
    folded = !folded;
    show(step);
  });
  show(step);
}
