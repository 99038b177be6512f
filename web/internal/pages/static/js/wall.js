// The wall: the instructor's commands to one shift of a class, or to all.

import { all, one } from "./dom.js";
import { localizeTimes } from "./local_time.js";
import { post, sentence } from "./post.js";
import { SeatLinks } from "./seat_links.js";
import { FailureForm } from "./wall_failure.js";
import { keepFresh, refresh } from "./wall_refresh.js";

/** @typedef {{id: string, trainee: string, reply?: string, error?: string}} Outcome */

const api = `/api/classes/${document.body.dataset.class}`;
const failures = new FailureForm();
const names = new Intl.ListFormat("en");
new SeatLinks();

/**
 * @param {string} text
 * @param {boolean} bad
 */
function report(text, bad) {
  const line = one("#outcome", HTMLElement);
  line.textContent = text;
  line.classList.toggle("refusal", bad);
}

/**
 * Names each trainee once, however many tries they have.
 * @param {{ trainee?: string }[]} shifts
 */
function traineesOf(shifts) {
  return [...new Set(shifts.map(({ trainee }) => trainee ?? ""))];
}

/**
 * Gives a command and says what came of it. It throws if no shift took it.
 * @param {string} command
 * @param {HTMLElement[]} [rows] all that are in use, if left out
 * @param {string} [aside]
 */
async function give(command, rows, aside = "") {
  /** @type {Outcome[]} */
  const outcomes = await post(`${api}/commands`, { command, shifts: rows?.map((row) => row.dataset.shift) });
  await refresh();
  const taken = traineesOf(outcomes.filter(({ error }) => !error));
  const refusals = [...new Set(outcomes.flatMap(({ error }) => error ?? []))].map((error) => {
    const who = traineesOf(outcomes.filter((outcome) => outcome.error === error));
    return taken.length === 0 && who.length === traineesOf(outcomes).length
      ? sentence(error)
      : `${names.format(who)}: ${sentence(error)}`;
  });
  if (taken.length === 0) throw new Error(refusals.join(" ") || aside || "there is no shift to give that to");
  const whom = taken.length === 1 ? taken[0] : `${taken.length} trainees`;
  report([`Gave “${command}” for ${whom}.`, ...refusals, aside].join(" "), refusals.length > 0);
}

/** Starts the shifts that have someone at the desk. Nobody should come back to find that the railroad ran without them. */
function startAll() {
  const attended = all("tr[data-in-use][data-attended]", HTMLElement);
  const present = traineesOf(attended.map((row) => row.dataset));
  const everyone = traineesOf(all("tr[data-in-use]", HTMLElement).map((row) => row.dataset));
  const away = everyone.filter((trainee) => !present.includes(trainee));
  const aside = away.length > 0 ? `Not started, being away: ${names.format(away)}.` : "";
  return give("resume", attended, aside);
}

/** @param {HTMLButtonElement} button */
async function press(button) {
  const row = button.closest("tr");
  const rows = row ? [row] : undefined;
  if (button.id === "start-all") await startAll();
  else if (button.dataset.command) await give(button.dataset.command, rows);
  else if ("fail" in button.dataset)
    failures.open(row?.dataset.trainee ?? "the whole class", (line) => give(line, rows));
  else if (button.id === "project") await one("#invitation", HTMLElement).requestFullscreen();
  else if (button.id === "new-code") await post(`${api}/code`, {}).then(refresh);
  else if (button.id === "close-class") await post(`${api}/code`, { minutes: 0 }).then(refresh);
}

/** @param {HTMLSelectElement} menu */
async function setSpeed(menu) {
  const row = menu.closest("tr");
  const command = `speed ${menu.value}`;
  // The menu goes on showing the speed in force, until the server says that it has changed.
  for (const option of menu.options) option.selected = option.defaultSelected;
  await give(command, row ? [row] : undefined);
}

/** @param {unknown} error */
const complain = (error) => report(sentence(error), true);
const wall = one(".wall", HTMLElement);
wall.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) press(target).catch(complain);
});
wall.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLSelectElement) setSpeed(target).catch(complain);
});
localizeTimes(document);
keepFresh();
