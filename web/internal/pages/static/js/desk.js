// Wires the desk together: updates from the socket go to its parts, and their commands go back.

/** @import { Send, Update } from "./protocol.js" */

import { AutomaticDesk } from "./automatic.js";
import { BranchBanner } from "./branch_banner.js";
import { Briefing } from "./briefing.js";
import { Clock } from "./clock.js";
import { Coach } from "./coach.js";
import { Columns } from "./columns.js";
import { CommandBox } from "./command_box.js";
import { Connection } from "./connection.js";
import { Controls } from "./controls.js";
import { markTags, showDesks } from "./desks.js";
import { maybe, one, struck } from "./dom.js";
import { Face } from "./face.js";
import { startFlasher } from "./flasher.js";
import { Log } from "./log.js";
import { workOffice } from "./office.js";
import { showOrders } from "./orders.js";
import { Overview } from "./overview.js";
import { Papers } from "./papers.js";
import { followDesks } from "./reach.js";
import { RingDialog } from "./ring_dialog.js";
import { allow } from "./seat.js";
import { bindShortcuts } from "./shortcuts.js";
import { Sound } from "./sound.js";
import { Tags } from "./tags.js";
import { Telephone } from "./telephone.js";
import { Viewport } from "./viewport.js";

const desk = document.body;
const shift = desk.dataset.shift ?? "";
const api = `/api/shifts/${shift}`;
const machine = one(".machine", SVGSVGElement);
const strip = one("#overview", HTMLElement);
const office = one("#office", HTMLElement);
const workable = machine.hasAttribute("data-workable");
const lostBanner = one("#lost", HTMLElement);
const help = one("#help", HTMLDialogElement);

/** The railroad's time, as last told. */
let now = "";
/** When the dispatcher was last told that the clock is stopped. Once is enough for each stop. */
let remindedAt = "";

/** @type {Send} Gives a command, and logs whatever comes of it. */
async function send(command) {
  const answer = await connection.send(command);
  if (answer.error) log.write("error", now, answer.error);
  else if (answer.reply) log.write("reply", now, answer.reply);
  papers.refresh();
  return answer;
}

/** @type {Send} Gives a command and writes it down, so that working the levers teaches the words for it. */
async function work(command) {
  log.write("command", now, command);
  const answer = await send(command);
  if (answer.error) coach?.noteRefusal();
  // The first signal that a hint names is the one to look at.
  if (/^hint$/i.test(command)) columns.revealNamedIn(answer.reply?.match(/\bsignal \d+/)?.[0] ?? "");
  if (answer.error || !/^code\s/i.test(command)) return answer;
  sound.clack();
  if (clock.paused && !coach && remindedAt !== now) {
    remindedAt = now;
    log.write("reply", now, "The code will go out when the clock runs.");
  }
  return answer;
}

function askHint() {
  if (workable && desk.dataset.why !== "false") work("hint");
}

/** @param {Update} update */
function show(update) {
  const whole = update.type === "snapshot";
  const first = now === "";
  const moved = update.time !== now;
  now = update.time;
  if (update.allowed) allow(update.allowed);
  followDesks(update);
  if (update.desks) showDesks(update.desks, machine, strip);
  if (update.orders) showOrders(update.orders);
  automatic.show(update);
  clock.show(update);
  log.post(update.notices ?? [], whole);
  telephone.show(update);
  ringDialog?.show(update);
  if (whole || update.tags) {
    tags.show(update.tags ?? []);
    overview.showTags(tags.placed);
    // The scenario's own focus is on where its trains were hours ago.
    const train = first && desk.hasAttribute("data-late") && maybe(".tag", SVGElement, machine);
    if (train) viewport.reveal(train);
  }
  if (update.tags || update.parties || update.desks) markTags(machine);
  if (whole) {
    face.replace(update.face ?? {});
    lostBanner.hidden = true;
    desk.removeAttribute("data-lost");
    desk.setAttribute("data-live", "");
  } else {
    face.change(update.face ?? {});
    sound.play(update);
    if (update.rings?.some((party) => telephone.ringsHere(party))) sound.ring();
  }
  coach?.show(update);
  briefing?.show(update);
  if (whole || moved || update.tags) papers.refresh();
}

/** @param {string} [refusal] */
function showLost(refusal) {
  const sentence = refusal ?? "Connection lost. These lamps may be out of date. Reconnecting…";
  if (lostBanner.textContent !== sentence) lostBanner.textContent = sentence;
  lostBanner.hidden = false;
  desk.removeAttribute("data-live");
  desk.setAttribute("data-lost", "");
}

const viewport = new Viewport(one("#machine", HTMLElement));
viewport.centerOnStation(desk.dataset.focus);
const face = new Face(machine, strip, office);
startFlasher();
const overview = new Overview(strip, viewport);
const columns = new Columns(machine, viewport);
const tags = new Tags(machine, viewport, work);
const clock = new Clock(send);
const automatic = new AutomaticDesk(work);
const papers = new Papers(one("#papers", HTMLElement));
const log = new Log(one("#log", HTMLElement));
const sound = new Sound(one("#sound", HTMLElement), one("#bell", HTMLElement));
const telephone = new Telephone(workable ? work : undefined);
const ringDialog = workable ? new RingDialog(one("#ring-dialog", HTMLDialogElement), viewport, work) : undefined;
const coachPanel = maybe("#coach", HTMLElement);
const coach = coachPanel && new Coach(coachPanel, viewport, send);
const briefingPanel = maybe("#briefing", HTMLElement);
const briefing = briefingPanel && new Briefing(briefingPanel, workable ? send : undefined);
const branchBanner = new BranchBanner(one("#branched", HTMLElement));
const connection = new Connection(api, { update: show, lost: showLost, branched: (to) => branchBanner.show(to) });

if (workable) new Controls(machine, work, desk.hasAttribute("data-coached") && !coach);
workOffice(office, work);

// The keyboard must not work a lever that the papers are covering.
document.addEventListener("focusin", (event) => struck(event, ".column .control") && papers.resize(false));

const commandForm = maybe("#command-form", HTMLFormElement);
const commandBox =
  commandForm &&
  new CommandBox(commandForm, `${api}/complete`, async (command) => {
    const answer = await work(command);
    if (!answer.error) columns.revealNamedIn(command);
    return answer;
  });

maybe("#hint", HTMLButtonElement)?.addEventListener("click", askHint);
one("#open-help", HTMLButtonElement).addEventListener("click", () => help.showModal());
bindShortcuts({
  "?": () => help.showModal(),
  "/": () => commandBox?.focus(),
  "[": () => columns.step(-1),
  "]": () => columns.step(1),
  "-": () => clock.changeSpeed(-1),
  "+": () => clock.changeSpeed(1),
  "=": () => clock.changeSpeed(1),
  ".": () => clock.next(),
  a: () => telephone.pickUp(),
  d: () => ringDialog?.open(),
  h: askHint,
  p: () => clock.toggle(),
  m: () => sound.toggle(),
  t: () => tags.edit(),
});
