// The instructor's form on the home page, which starts a class or a single shift.

import { all } from "./dom.js";
import { attempt, post } from "./post.js";

/**
 * @param {HTMLFormElement} form
 * @param {import("./seat_links.js").SeatLinks} links
 */
export function startAssignments(form, links) {
  for (const button of all("button", HTMLButtonElement, form)) button.disabled = false;
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = new FormData(form);
    const name = String(fields.get("name")).trim();
    const order = {
      scenario: fields.get("scenario"),
      lamps: fields.get("lamps"),
      start: fields.get("start"),
      seed: Number(fields.get("seed")),
      allow: { why: fields.has("why"), clock: fields.has("clock") },
    };
    attempt(form, async () => {
      if (event.submitter?.id !== "start-shift") {
        location.assign((await post("/api/classes", { ...order, name })).link);
        return;
      }
      const shift = await post("/api/shifts", { ...order, trainee: name });
      await links.show(shift.id, name, shift.seats);
      // The list of shifts has one more.
      links.dialog.addEventListener("close", () => location.reload(), { once: true });
    });
  });
}
