// The list of shifts: dates in the visitor's own zone, and deleting after asking.

import { all, maybe, one } from "../dom.js";
import { localizeTimes } from "../local_time.js";
import { attempt, post } from "../post.js";

localizeTimes(document);
const search = one("#search", HTMLFormElement);
one("[name=zone]", HTMLInputElement, search).value = String(-new Date().getTimezoneOffset());

const dialog = maybe("#delete", HTMLDialogElement);
if (dialog) {
  let id = "";
  for (const button of all("[data-delete]", HTMLButtonElement)) {
    button.addEventListener("click", () => {
      const { shift = "", title, trainee } = button.closest("tr")?.dataset ?? {};
      id = shift;
      one("#delete-which", HTMLElement).textContent = [title, trainee, shift].filter(Boolean).join(" · ");
      one(".refusal", HTMLElement, dialog).hidden = true;
      dialog.showModal();
    });
  }
  one("#delete-it", HTMLButtonElement).addEventListener("click", () =>
    attempt(dialog, async () => {
      await post(`/api/shifts/${id}/delete`, { confirm: id });
      location.reload();
    }),
  );
}
