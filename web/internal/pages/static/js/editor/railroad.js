// The list of the instructor's own files: deletes them, and leads back to what was not saved.

import { all, html, one } from "../dom.js";
import { attempt, post } from "../post.js";
import { draftAddresses, draftAt } from "./drafts.js";

for (const card of all("[data-file]", HTMLFormElement)) {
  one("[data-delete]", HTMLButtonElement, card).addEventListener("click", () => {
    if (!confirm(`Delete ${card.dataset.name} for good? The shifts worked on it are kept.`)) return;
    attempt(card, async () => {
      await post(`${card.dataset.file}/delete`, {});
      location.assign("/railroad");
    });
  });
}

const drafts = one("#drafts", HTMLElement);
for (const address of draftAddresses()) {
  drafts.append(Object.assign(html("a", draftAt(address)?.name || "A draft"), { href: address }));
  drafts.hidden = false;
}
