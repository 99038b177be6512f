// Makes the labeled fields of a scenario's forms.

import { html } from "../dom.js";

/** @typedef {string | [value: string, text: string]} Choice */

/**
 * @param {string} label
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {string} [size]
 */
export function labeled(label, control, size = "") {
  return Object.assign(html("label", label, control), { className: size });
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} [placeholder]
 */
export function box(name, value, placeholder = "") {
  return Object.assign(html("input"), { name, value, placeholder, autocomplete: "off", spellcheck: false });
}

/**
 * @param {string} name
 * @param {string} value
 * @param {Choice[]} choices
 */
export function menu(name, value, choices) {
  const select = Object.assign(html("select"), { name });
  for (const choice of choices) {
    select.add(typeof choice === "string" ? new Option(choice, choice) : new Option(choice[1], choice[0]));
  }
  choose(select, value);
  return select;
}

/**
 * Shows what the file has, even if the menu does not offer it.
 * @param {HTMLSelectElement} select
 * @param {string} value
 */
export function choose(select, value) {
  const offered = [...select.options].find((option) => option.value.toLowerCase() === value.toLowerCase());
  if (!offered) select.add(new Option(value, value), 0);
  select.value = offered?.value ?? value;
}

/** @param {string} text */
export function hint(text) {
  return Object.assign(html("p", text), { className: "hint" });
}
