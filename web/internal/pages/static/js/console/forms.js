// The dialogs' forms. One that is refused says why, and keeps all that was typed.

/** @import { Send } from "../protocol.js" */

import { all, one } from "../dom.js";

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export function field(form, name) {
  const found = form.querySelector(`[name="${name}"]`);
  if (found instanceof HTMLInputElement || found instanceof HTMLSelectElement) return found;
  throw new Error(`the form has no field ${name}`);
}

/**
 * Shows why a form was refused, or clears that.
 * @param {ParentNode} form
 * @param {string | undefined} [sentence]
 */
export function refuse(form, sentence) {
  one(".refusal", HTMLElement, form).textContent = sentence ? sentence.charAt(0).toUpperCase() + sentence.slice(1) : "";
}

/**
 * Acts on a form when it is submitted, but not twice at once.
 * @param {HTMLFormElement} form
 * @param {() => Promise<string | undefined>} act Resolves to the refusal, if there is one.
 */
export function onSubmit(form, act) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    refuse(form);
    try {
      refuse(form, await act());
    } finally {
      form.ariaBusy = "false";
    }
  });
}

/**
 * Opens a dialog, with some of its fields filled in.
 * @param {string} id
 * @param {Record<string, string>} [values]
 */
export function openDialog(id, values = {}) {
  const dialog = one(`#${id}`, HTMLDialogElement);
  for (const open of all("dialog[open]", HTMLDialogElement)) open.close();
  for (const refusal of all(".refusal", HTMLElement, dialog)) refusal.textContent = "";
  for (const [name, value] of Object.entries(values)) field(one("form", HTMLFormElement, dialog), name).value = value;
  dialog.showModal();
}

/**
 * Makes every form that has a data-command give it: {name} is a field, and [...] is left out if its field is empty.
 * @param {Send} send
 */
export function bindCommandForms(send) {
  for (const button of all("[data-closes]", HTMLButtonElement)) {
    button.addEventListener("click", () => button.closest("dialog")?.close());
  }
  for (const form of all("form[data-command]", HTMLFormElement)) {
    /** @param {string} name */
    const value = (name) => field(form, name).value.trim();
    onSubmit(form, async () => {
      const command = (form.dataset.command ?? "")
        .replace(/ \[([^{]*\{(\w+)\})\]/g, (_, words, name) => (value(name) ? ` ${words}` : ""))
        .replace(/\{(\w+)\}/g, (_, name) => value(name));
      const { error } = await send(command);
      if (error) return error;
      for (const input of all("[data-once]", HTMLInputElement, form)) input.value = "";
      if (!form.hasAttribute("data-stays")) form.closest("dialog")?.close();
      return undefined;
    });
  }
}
