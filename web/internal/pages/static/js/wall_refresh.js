// Keeps the wall up to date. Only what has changed is replaced, so that a button or a menu stays under the hand.

import { all, one } from "./dom.js";
import { localizeTimes } from "./local_time.js";

const pollEvery = 1000;

/** What the server last sent for each part of the page. @type {WeakMap<Element, string>} */
const sent = new WeakMap();
let asked = 0;
let shown = 0;

/** Fetches the wall now, and then for as long as the page is open. */
export async function keepFresh() {
  if (!document.hidden) await refresh();
  setTimeout(keepFresh, pollEvery);
}

export async function refresh() {
  const turn = ++asked;
  const lost = one("#lost", HTMLElement);
  let trouble = "The server does not answer, so the wall is out of date. Trying again.";
  try {
    const response = await fetch(`/classes/${document.body.dataset.class}/wall`, {
      signal: AbortSignal.timeout(10_000),
    });
    const text = await response.text();
    if (response.status === 401) trouble = "You are signed out, so the wall is out of date. Sign in on the home page.";
    if (response.ok) {
      if (turn > shown) show(new DOMParser().parseFromString(text, "text/html"));
      shown = Math.max(shown, turn);
      trouble = "";
    }
  } catch {
    // The trouble is shown below.
  }
  if (lost.textContent !== trouble) lost.textContent = trouble;
  lost.hidden = !trouble;
  document.body.toggleAttribute("data-live", !trouble);
}

/** @param {Document} next */
function show(next) {
  update(one("#invitation", HTMLElement), one("#invitation", HTMLElement, next));
  const body = one("#rows", HTMLTableSectionElement);
  const rows = all("#rows > tr", HTMLTableRowElement, next);
  for (const row of [...body.rows]) {
    if (!rows.some(({ id }) => id === row.id)) row.remove();
  }
  rows.forEach((fresh, i) => {
    const row = body.rows.namedItem(fresh.id) ?? document.importNode(fresh, true);
    if (body.rows[i] !== row) body.insertBefore(row, body.rows[i] ?? null);
    for (const flag of ["data-in-use", "data-attended", "data-earlier"]) {
      row.toggleAttribute(flag, fresh.hasAttribute(flag));
    }
    [...row.cells].forEach((cell, j) => {
      update(cell, fresh.cells[j]);
    });
  });
}

/**
 * @param {Element} part
 * @param {Element | undefined} fresh
 */
function update(part, fresh) {
  if (!fresh || (sent.get(part) ?? part.innerHTML) === fresh.innerHTML) return;
  sent.set(part, fresh.innerHTML);
  const controls = () => all("button, select, a", HTMLElement, part);
  const focused = controls().findIndex((control) => control.matches(":focus"));
  part.replaceChildren(...fresh.childNodes);
  localizeTimes(part);
  controls()[focused]?.focus();
}
