// The wall's form for failing or repairing something, in one shift or in all.

import { all, one } from "./dom.js";
import { attempt } from "./post.js";

export class FailureForm {
  #dialog = one("#failure", HTMLDialogElement);
  #kind = one('[name="kind"]', HTMLSelectElement, this.#dialog);
  #target = one('[name="target"]', HTMLSelectElement, this.#dialog);
  #duration = one('[name="duration"]', HTMLSelectElement, this.#dialog);
  /** @type {(command: string) => Promise<void>} */
  #give = async () => {};

  constructor() {
    this.#kind.addEventListener("change", () => this.#describe());
    this.#describe();
    this.#dialog.addEventListener("submit", (event) => {
      const verb = event.submitter?.getAttribute("value");
      if (!verb) return;
      event.preventDefault();
      const lasting = verb === "fail" && this.#duration.value ? `for ${this.#duration.value}` : "";
      attempt(this.#dialog, async () => {
        await this.#give([verb, this.#kind.value, this.#target.value, lasting].filter(Boolean).join(" "));
        this.#dialog.close();
      });
    });
  }

  /**
   * @param {string} whom
   * @param {(command: string) => Promise<void>} give throws if the command was refused
   */
  open(whom, give) {
    this.#give = give;
    one("#failure-for", HTMLElement).textContent = whom;
    one(".refusal", HTMLElement, this.#dialog).hidden = true;
    this.#dialog.showModal();
  }

  #describe() {
    const failure = one("option:checked", HTMLOptionElement, this.#kind).dataset;
    for (const part of all("[data-shows]", HTMLElement, this.#dialog)) {
      part.textContent = failure[part.dataset.shows ?? ""] ?? "";
    }
    const chosen = this.#target.value;
    this.#target.replaceChildren(one(`#${failure.targets}`, HTMLTemplateElement).content.cloneNode(true));
    if ([...this.#target.options].some((option) => option.value === chosen)) this.#target.value = chosen;
    one("#failure-where", HTMLElement).hidden = this.#target.length === 0;
  }
}
