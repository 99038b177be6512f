// Wires the console together: the socket lights the panel and says when to fetch the truth, which goes to the rest.

/** @import { Send, Update } from "../protocol.js" */
/** @import { RailroadState, Truth } from "./truth.js" */

import { Clock } from "../clock.js";
import { CommandBox } from "../command_box.js";
import { Connection } from "../connection.js";
import { showDesks } from "../desks.js";
import { all, one, svg } from "../dom.js";
import { Face } from "../face.js";
import { startFlasher } from "../flasher.js";
import { Log } from "../log.js";
import { Overview } from "../overview.js";
import { bindShortcuts } from "../shortcuts.js";
import { Tags } from "../tags.js";
import { Viewport } from "../viewport.js";
import { Devices } from "./devices.js";
import { FailureDialog } from "./failure_dialog.js";
import { bindCommandForms, openDialog } from "./forms.js";
import { keyed, mark, write } from "./keyed.js";
import { Lists } from "./lists.js";
import { timeAt } from "./moments.js";
import { Railroad } from "./railroad.js";
import { offer } from "./roster.js";
import { ShiftDialogs } from "./shift_dialogs.js";
import { Stage } from "./stage.js";
import { TruthFeed } from "./truth_feed.js";

const page = document.body;
const api = `/api/shifts/${page.dataset.shift}`;
const start = page.dataset.start ?? "";
const frame = one("#machine", HTMLElement);
const machine = one(".machine", SVGSVGElement);
const strip = one("#overview", HTMLElement);
const office = one("#office", HTMLElement);
const lostBanner = one("#lost", HTMLElement);
const faultMarks = one(".overview", SVGSVGElement).appendChild(svg("g", { class: "fault-marks" }));

/** The moment of the shift, as last told. */
let now = 0;
let connected = false;

/** @type {Send} Gives a command, and logs whatever comes of it. */
async function send(command) {
  const answer = await connection.send(command);
  // No update follows a command that the office cannot see, such as a failure while the clock stands still.
  if (!answer.error) feed.refresh();
  if (answer.error) log.write("error", timeAt(start, now), answer.error);
  else if (answer.reply) log.write("reply", timeAt(start, now), answer.reply);
  return answer;
}

/** @type {Send} Gives a command and writes it down, so that the dialogs teach the words for it. */
async function work(command) {
  log.write("command", timeAt(start, now), command);
  const answer = await send(command);
  if (!answer.error && /^mark\s/i.test(command)) lists.turnTo("bookmarks");
  return answer;
}

/** @param {Update} update */
function showUpdate(update) {
  const whole = update.type === "snapshot";
  connected = true;
  now = update.seconds;
  clock.show(update);
  log.post(update.notices ?? [], whole);
  if (update.desks) showDesks(update.desks, machine, strip);
  if (whole || update.tags) tags.show(update.tags ?? []);
  if (whole) face.replace(update.face ?? {});
  else face.change(update.face ?? {});
  // Not only when the time has moved: a command from any seat changes the truth while the clock stands still.
  feed.refresh();
}

/** @param {Truth} truth */
function showTruth(truth) {
  railroad.show(truth.railroad);
  devices.show(truth.railroad.faults);
  lists.show(truth);
  failures.show(truth);
  showOverview(truth.railroad);
  for (const button of all("[data-allow]", HTMLButtonElement)) {
    button.ariaChecked = String(truth.allowed[button.dataset.allow ?? ""]);
  }
  const parties = truth.parties.map(({ party, who }) => ({ key: party, text: who }));
  offer(one("#speak [name=party]", HTMLSelectElement), parties);
  const trains = truth.railroad.trains.map(({ id, label }) => ({ key: id, text: label }));
  offer(one("#train-ids", HTMLDataListElement), trains);
  if (connected) showTrouble("");
}

/**
 * The strip has the trains where they are, and not where the trainee's tags say.
 * @param {RailroadState} state
 */
function showOverview({ trains, faults }) {
  overview.showTags(
    trains.map((train) => {
      const { x, y } = railroad.abreast(train.head);
      const tag = { train: train.id, label: train.label, class: train.class, direction: train.direction, track: "" };
      return { tag, x, y, berthX: x, facing: railroad.facing(train), place: `MP ${train.milepost}` };
    }),
  );
  const marks = faults
    .filter(({ on }) => on !== "office" && on !== "lamp")
    .map(({ kind, target, place }) => ({ key: `${kind} ${target}`, x: railroad.abreast(place).x }));
  for (const [dot, { x }] of keyed(faultMarks, marks, () => svg("circle", { cy: 34, r: 5 }))) {
    mark(dot, "cx", `${((100 * x) / viewport.length).toFixed(2)}%`);
  }
}

/** @param {string} sentence Empty when all is well. */
function showTrouble(sentence) {
  write(lostBanner, sentence);
  lostBanner.hidden = !sentence;
  page.toggleAttribute("data-lost", Boolean(sentence));
  page.toggleAttribute("data-live", !sentence);
}

/** @param {string} [refusal] */
function showLost(refusal) {
  connected = false;
  showTrouble(refusal ?? "Connection lost. The railroad and the panel may be out of date. Reconnecting…");
}

/**
 * @param {string} kind
 * @param {string} [target]
 */
function openFailures(kind, target) {
  failures.open(kind, timeAt(start, now + 10 * 60).slice(11, 16), target);
}

const stage = new Stage(frame, one("#levers", HTMLButtonElement));
const viewport = new Viewport(frame);
viewport.centerOnStation(page.dataset.focus);
stage.watch(viewport);
const face = new Face(machine, strip, office);
startFlasher();
const overview = new Overview(strip, viewport);
const tags = new Tags(machine, viewport, work);
const clock = new Clock(send);
const log = new Log(one("#log", HTMLElement));
const railroad = new Railroad(one(".railroad", SVGSVGElement));
const devices = new Devices(frame, railroad, viewport, ({ kind, target }) => openFailures(kind, target));
const shiftDialogs = new ShiftDialogs(api, start);
const lists = new Lists(start, devices, work, (bookmark) => shiftDialogs.tryAgain(bookmark, now));
const failures = new FailureDialog(devices, lists, work);
const commandBox = new CommandBox(one("#command-form", HTMLFormElement), `${api}/complete`, work);
const feed = new TruthFeed(`${api}/truth`, {
  truth: showTruth,
  lost: () => connected && showTrouble("The server did not send the true railroad, so it may be out of date."),
});
const connection = new Connection(api, { update: showUpdate, lost: showLost });

bindCommandForms(work);
for (const button of all("[data-opens]", HTMLButtonElement)) {
  button.addEventListener("click", () => openDialog(button.dataset.opens ?? ""));
}
for (const button of all("[data-allow]", HTMLButtonElement)) {
  button.addEventListener("click", () =>
    work(`allow ${button.dataset.allow} ${button.ariaChecked === "true" ? "off" : "on"}`),
  );
}
one("#open-failure", HTMLButtonElement).addEventListener("click", () => openFailures("switch"));
one("#open-office", HTMLButtonElement).addEventListener("click", () => openFailures("office"));
office.addEventListener("click", () => openFailures("office"));
one("#open-branch", HTMLButtonElement).addEventListener("click", () => shiftDialogs.tryAgain({ at: now }, now));
bindShortcuts({
  "?": () => openDialog("help"),
  "/": () => commandBox.focus(),
  "-": () => clock.changeSpeed(-1),
  "+": () => clock.changeSpeed(1),
  "=": () => clock.changeSpeed(1),
  ".": () => clock.next(),
  p: () => clock.toggle(),
  f: () => openFailures("switch"),
  b: () => openDialog("bookmark"),
  l: () => stage.toggle(),
});
