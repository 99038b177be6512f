// Calls the API from the home page and the wall, and shows why it refused.

import { one } from "./dom.js";

/**
 * Posts JSON and returns the answer. A refusal is thrown, with the server's sentence.
 * @param {string} path
 * @param {object} body
 */
export async function post(path, body) {
  const response = await fetch(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new Error("the server does not answer");
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) throw new Error(answer.error ?? `the server answered ${response.status}`);
  return answer;
}

/** @param {unknown} error */
export function sentence(error) {
  const text = error instanceof Error ? error.message : String(error);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

/**
 * Does some work for a form or a dialog, one piece at a time, and shows a failure in its place for a refusal.
 * @param {HTMLElement} within
 * @param {() => Promise<void>} work
 */
export async function attempt(within, work) {
  if (within.ariaBusy === "true") return;
  const refusal = one(".refusal", HTMLElement, within);
  refusal.hidden = true;
  within.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    refusal.textContent = sentence(error);
    refusal.hidden = false;
  } finally {
    within.ariaBusy = null;
  }
}
