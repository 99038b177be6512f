// Wires the replay together: the player says which second to fetch, and each moment lights both drawings.

/** @import { RailroadState } from "../console/truth.js" */
/** @import { Tag } from "../protocol.js" */
/** @import { Entry } from "./logs.js" */
/**
 * @typedef {object} Moment docs/replay.md describes it.
 * @property {number} at
 * @property {number} previous
 * @property {number} next
 * @property {number} seq
 * @property {number} [place]
 * @property {Record<string, string>} face
 * @property {Tag[]} tags
 * @property {RailroadState} railroad
 * @property {Entry[]} commands
 * @property {Entry[]} talk
 * @property {Entry[]} calls
 * @property {Entry[]} failures
 * @property {Entry[]} authorities
 */

import { mark, write } from "../console/keyed.js";
import { roughly, timeAt } from "../console/moments.js";
import { Railroad } from "../console/railroad.js";
import { Stage } from "../console/stage.js";
import { maybe, one } from "../dom.js";
import { Face } from "../face.js";
import { startFlasher } from "../flasher.js";
import { leaveFor } from "../once.js";
import { Overview } from "../overview.js";
import { post, sentence } from "../post.js";
import { bindShortcuts } from "../shortcuts.js";
import { Tags } from "../tags.js";
import { Viewport } from "../viewport.js";
import { keepAddress, Latest } from "./latest.js";
import { showLog } from "./logs.js";
import { Player } from "./player.js";

const page = one("#replay", HTMLElement);
const api = `/api/shifts/${document.body.dataset.shift}`;
const start = page.dataset.start ?? "";
const frame = one("#machine", HTMLElement);
const machine = one(".machine", SVGSVGElement);
const strip = one("#overview", HTMLElement);
const scrub = one("#scrub", HTMLInputElement);
const speed = one("#speed", HTMLInputElement);
const lost = one("#lost", HTMLElement);

const stage = new Stage(frame, one("#levers", HTMLButtonElement));
const viewport = new Viewport(frame);
const near = new URLSearchParams(location.search).get("near");
viewport.centerOnStation(near || page.dataset.focus);
stage.watch(viewport);
const face = new Face(machine, strip, one("#office", HTMLElement));
startFlasher();
const overview = new Overview(strip, viewport);
const tags = new Tags(machine, viewport, () => Promise.reject(new Error("a replay takes no commands")));
const railroad = new Railroad(one(".railroad", SVGSVGElement));
const moments = new Latest((body) => show(JSON.parse(body)), complain);
const player = new Player(Number(page.dataset.at), Number(scrub.max), moved);

/** @type {Moment | undefined} The one on the screen. */
let shown;
/** Whether to bring the place of the next moment's doings into view. */
let looking = !near;

function moved() {
  write(one("#play", HTMLButtonElement), player.playing ? "Pause" : "Play");
  scrub.valueAsNumber = player.at;
  moments.ask(`${api}/replay?at=${player.at}`);
  keepMoment();
}

/** The address has the place in view as well as the time, so that whoever opens it sees the same. */
function keepMoment() {
  const { left, width } = viewport.span;
  const middle = left + width / 2;
  const [nearest] = viewport.stations.sort((a, b) => Math.abs(a.at - middle) - Math.abs(b.at - middle));
  keepAddress(String(new URLSearchParams({ at: String(player.at), near: nearest?.name ?? "" })));
}

/** @param {string} trouble */
function complain(trouble) {
  write(lost, trouble);
  lost.hidden = !trouble;
  if (trouble && player.playing) player.pause();
}

/** @param {Moment} moment */
function show(moment) {
  const { at, railroad: state } = moment;
  const time = timeAt(start, at);
  shown = moment;
  write(one("#clock", HTMLElement), time.slice(11));
  write(
    one("#date", HTMLElement),
    new Date(`${time}Z`).toLocaleDateString([], { dateStyle: "medium", timeZone: "UTC" }),
  );
  scrub.ariaValueText = time.slice(11);
  face.replace(moment.face);
  tags.show(moment.tags);
  railroad.show(state);
  overview.showTags(
    state.trains.map((train) => {
      const { x, y } = railroad.abreast(train.head);
      const tag = { train: train.id, label: train.label, class: train.class, direction: train.direction, track: "" };
      return { tag, x, y, berthX: x, facing: railroad.facing(train), place: `MP ${train.milepost}` };
    }),
  );
  const commands = moment.commands.map((entry) => (entry.who === "dispatcher" ? { ...entry, who: "" } : entry));
  showLog(one("#commands", HTMLElement), commands, start, at);
  showLog(one("#talk", HTMLElement), moment.talk, start, at);
  const standing = [
    ...moment.failures,
    ...moment.authorities,
    ...moment.calls.map((call) => ({
      ...call,
      text: `has waited ${roughly(at - call.at)} for an answer (${call.text.replaceAll("-", " ")})`,
    })),
  ];
  showLog(one("#standing", HTMLElement), standing, start, at);
  if (looking && moments.settled) look(moment.place);
  mark(page, "data-shown", at);
}

/** @param {number | undefined} place */
function look(place) {
  looking = false;
  if (place === undefined) return;
  const wanted = railroad.abreast(place).x / viewport.length;
  const { left, width } = viewport.span;
  if (Math.abs(wanted - left - width / 2) > width * 0.4) viewport.center(wanted);
}

/** @param {number} at */
function stepTo(at) {
  player.seek(at);
  if (player.playing) player.pause();
}

/** @param {number | undefined} at */
function goTo(at) {
  looking = at !== undefined;
  if (at !== undefined) stepTo(at);
}

/** @param {HTMLButtonElement} button */
async function tryAgain(button) {
  if (!shown) return;
  button.disabled = true;
  try {
    leaveFor((await post(`${api}/branches`, { seconds: shown.at, seq: shown.seq })).link);
  } catch (error) {
    complain(sentence(error));
  }
  button.disabled = false;
}

const actions = {
  previous: () => goTo(shown?.previous),
  back: () => stepTo(player.at - 1),
  play: () => player.toggle(),
  ahead: () => stepTo(player.at + 1),
  following: () => goTo(shown?.next),
};
for (const [id, action] of Object.entries(actions)) one(`#${id}`, HTMLButtonElement).addEventListener("click", action);
bindShortcuts({
  "[": actions.previous,
  ",": actions.back,
  p: actions.play,
  ".": actions.ahead,
  "]": actions.following,
  l: () => stage.toggle(),
});
scrub.addEventListener("input", () => player.seek(scrub.valueAsNumber));
// A focused field would swallow the keys above.
scrub.addEventListener("pointerup", () => scrub.blur());
const readSpeed = () => {
  if (Number.isFinite(speed.valueAsNumber)) player.speed = speed.valueAsNumber;
};
speed.addEventListener("input", readSpeed);
page.addEventListener("click", (event) => {
  const link = event.target instanceof Element && event.target.closest("a[data-at]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(Number(link.getAttribute("data-at")));
});
const again = maybe("#again", HTMLButtonElement);
again?.addEventListener("click", () => tryAgain(again));

viewport.watch(keepMoment);
readSpeed();
moved();
