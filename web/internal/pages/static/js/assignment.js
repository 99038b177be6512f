// The instructor's form on the home page, which starts a class or a single shift.

import { all, one } from "./dom.js";
import { leaveFor } from "./once.js";
import { attempt, post } from "./post.js";

/**
 * @param {HTMLFormElement} form
 * @param {import("./seat_links.js").SeatLinks} links
 */
export function startAssignments(form, links) {
  for (const button of all("button", HTMLButtonElement, form)) button.disabled = false;
  const scenario = one("[name=scenario]", HTMLSelectElement, form);
  scenario.addEventListener("change", () => suit(form, scenario));
  // A browser may bring back the choice, on a reload or a step back.
  window.addEventListener("pageshow", () => suit(form, scenario));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = new FormData(form);
    const name = String(fields.get("name")).trim();
    const order = {
      scenario: fields.get("scenario"),
      lamps: fields.get("lamps") ?? "",
      start: fields.get("start") ?? "",
      seed: Number(fields.get("seed")),
      allow: lessonAllowance(scenario) ?? {
        why: fields.has("why"),
        clock: fields.has("clock"),
        hand: fields.has("hand"),
      },
    };
    attempt(form, async () => {
      if (event.submitter?.id !== "start-shift") {
        leaveFor((await post("/api/classes", { ...order, name })).link);
        return;
      }
      const shift = await post("/api/shifts", { ...order, trainee: name });
      await links.show(shift.id, name, shift.seats);
      // The list of shifts has one more.
      links.dialog.addEventListener("close", () => location.reload(), { once: true });
    });
  });
}

/**
 * What a lesson's words take for granted, if a lesson is chosen.
 * @param {HTMLSelectElement} scenario
 */
function lessonAllowance(scenario) {
  const chosen = scenario.selectedOptions[0]?.dataset ?? {};
  return "lesson" in chosen ? { why: !("assessed" in chosen), clock: true, hand: false } : undefined;
}

/**
 * A lesson settles the lamps, the start and what is allowed, so it puts those fields away.
 * @param {HTMLFormElement} form
 * @param {HTMLSelectElement} scenario
 */
function suit(form, scenario) {
  const lesson = lessonAllowance(scenario) !== undefined;
  one("#lesson-note", HTMLElement, form).hidden = !lesson;
  for (const field of all("[name=lamps], [name=start], [name=why], [name=clock], [name=hand]", HTMLElement, form)) {
    field.toggleAttribute("disabled", lesson);
    field.closest("label")?.toggleAttribute("hidden", lesson);
  }
}
