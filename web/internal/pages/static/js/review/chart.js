// Zooms and moves the train graph or the pen record. The server draws each view afresh, so lettering keeps its size.

import { timeAt } from "../console/moments.js";
import { all, chorded, html, maybe, one } from "../dom.js";
import { follow } from "../drag.js";
import { keepAddress, Latest } from "./latest.js";

/** The recorder's three inches an hour. */
const TRUE_PIXELS_PER_SECOND = (3 * 96) / 3600;
/** How far from a mark the pointer may be, tried nearest first. */
const REACH = [0, 2, 4, 6].flatMap((d) =>
  [-d, d].flatMap((n) => [
    { x: n, y: 0 },
    { x: 0, y: n },
  ]),
);

const frame = one("#chart", HTMLElement);
const hover = one("#hover", HTMLElement);
const trouble = one("#trouble", HTMLElement);
const trueSize = maybe("#true-size", HTMLButtonElement);
const until = Math.max(Number(frame.dataset.until), 600);
const asked = new URLSearchParams(location.search);

/** One direction of the chart: the part in view is from `low` for `size`, out of `whole`. */
class Axis {
  low = 0;

  /**
   * @param {number} whole
   * @param {number} least
   */
  constructor(whole, least) {
    this.whole = whole;
    this.least = least;
    this.size = whole;
  }

  /**
   * @param {number} low
   * @param {number} size
   */
  set(low, size) {
    this.size = Math.min(Math.max(size || this.whole, this.least), this.whole);
    this.low = Math.min(Math.max(low || 0, 0), this.whole - this.size);
  }

  /**
   * @param {number} by
   * @param {number} [around] The fraction of the view that stays still.
   */
  zoom(by, around = 0.5) {
    const still = this.low + around * this.size;
    this.set(0, this.size * by);
    this.move(0, still - around * this.size);
  }

  /**
   * @param {number} views
   * @param {number} [from]
   */
  move(views, from = this.low) {
    this.set(from + views * this.size, this.size);
  }
}

const time = new Axis(until, 300);
const line = new Axis(1, 0.02);
let plot = { left: 50, top: 30, width: frame.clientWidth - 74, height: frame.clientHeight - 60 };

const drawings = new Latest(show, (sentence) => {
  trouble.textContent = sentence;
  trouble.hidden = !sentence;
});

function draw() {
  const [from, to] = [time.low, time.low + time.size].map(Math.round);
  const [left, right] = [line.low, line.low + line.size].map((fraction) => Number(fraction.toFixed(4)));
  const view = `from=${from}&to=${to}&left=${left}&right=${right}`;
  drawings.ask(`${frame.dataset.source}?${view}&w=${frame.clientWidth}&h=${frame.clientHeight}`);
  keepAddress(view);
}

/** @param {string} text */
function show(text) {
  const drawing = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  const [left = 0, top = 0, right = 1, bottom = 1] = (drawing.dataset.plot ?? "").split(" ").map(Number);
  plot = { left, top, width: right - left, height: bottom - top };
  // The browser's own tooltip would come late, and on top of ours.
  for (const title of drawing.querySelectorAll("title")) {
    title.parentElement?.setAttribute("aria-label", title.textContent ?? "");
    title.remove();
  }
  frame.replaceChildren(drawing);
}

/**
 * Returns where the pointer is, in fractions of the plot.
 * @param {MouseEvent} event
 */
function within({ clientX, clientY }) {
  const box = frame.getBoundingClientRect();
  return { x: (clientX - box.left - plot.left) / plot.width, y: (clientY - box.top - plot.top) / plot.height };
}

/** @param {MouseEvent} event */
function pointedAt(event) {
  const near = REACH.flatMap(({ x, y }) => document.elementsFromPoint(event.clientX + x, event.clientY + y));
  const marks = near.filter((found) => found.matches("#chart svg :is([aria-label], a > *)"));
  const mark = marks.find((found) => found.matches("a > :not(polygon)")) ?? marks[0];
  const link = mark?.closest("a")?.getAttribute("href");
  const { y } = within(event);
  if (link) return { mark, at: Number(new URL(link, location.href).searchParams.get("at")) };
  return { mark, at: y >= 0 && y <= 1 ? Math.round(time.low + y * time.size) : undefined };
}

/** @param {MouseEvent} event */
function stationNear({ clientX }) {
  const x = clientX - frame.getBoundingClientRect().left;
  /** @param {SVGTextElement} name */
  const distance = (name) => Math.abs(Number(name.getAttribute("x")) - x);
  const [nearest] = all("text[aria-label]", SVGTextElement, frame).sort((a, b) => distance(a) - distance(b));
  return nearest?.textContent ?? "";
}

/** @param {PointerEvent} [event] */
function point(event) {
  const { mark, at } = event && !event.buttons ? pointedAt(event) : {};
  const train = mark?.getAttribute("data-train");
  for (const part of all("[data-train]", SVGElement, frame)) {
    part.classList.toggle("faint", Boolean(train) && part.dataset.train !== train);
  }
  const about = mark?.getAttribute("aria-label") ?? "";
  hover.hidden = at === undefined && !about;
  if (!event || hover.hidden) return;
  const clock = at === undefined ? "" : `Replay ${timeAt(frame.dataset.start ?? "", at).slice(11)}`;
  hover.replaceChildren(about, html("small", clock));
  const { clientX: x, clientY: y } = event;
  hover.style.left = `${x + 28 + hover.offsetWidth > innerWidth ? x - 14 - hover.offsetWidth : x + 14}px`;
  hover.style.top = `${y + 28 + hover.offsetHeight > innerHeight ? y - 14 - hover.offsetHeight : y + 14}px`;
}

/** @param {() => void} change */
function redrawAfter(change) {
  change();
  point();
  draw();
}

function showWhole() {
  time.set(0, until);
  line.set(0, 1);
}

frame.addEventListener("pointermove", point);
frame.addEventListener("pointerleave", () => point());
frame.addEventListener("dragstart", (event) => event.preventDefault());
frame.addEventListener("pointerdown", (press) => {
  const from = { ...within(press), time: time.low, line: line.low };
  follow(press, frame, {
    move: (event) =>
      redrawAfter(() => {
        time.move(from.y - within(event).y, from.time);
        line.move(from.x - within(event).x, from.line);
      }),
    click: () => {
      const { at } = pointedAt(press);
      const query = new URLSearchParams({ at: String(at), near: stationNear(press) });
      if (at !== undefined) location.assign(`/shifts/${document.body.dataset.shift}/replay?${query}`);
    },
  });
});
frame.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    // With Shift, some browsers report the wheel as turning sideways.
    const turn = event.deltaY || (event.shiftKey ? event.deltaX : 0);
    const by = Math.exp(turn * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.002 : 0.06));
    const { x, y } = within(event);
    redrawAfter(() => (event.shiftKey ? line.zoom(by, x) : time.zoom(by, y)));
  },
  { passive: false },
);
frame.addEventListener("keydown", (event) => {
  /** @type {Record<string, () => void>} */
  const actions = {
    ArrowUp: () => time.move(-0.2),
    ArrowDown: () => time.move(0.2),
    ArrowLeft: () => line.move(-0.2),
    ArrowRight: () => line.move(0.2),
    "+": () => time.zoom(0.5),
    "=": () => time.zoom(0.5),
    "-": () => time.zoom(2),
    Home: showWhole,
  };
  const action = actions[event.key];
  if (!action || chorded(event)) return;
  event.preventDefault();
  redrawAfter(action);
});
for (const button of all("[data-zoom]", HTMLButtonElement)) {
  const axis = button.dataset.zoom === "time" ? time : line;
  button.addEventListener("click", () => redrawAfter(() => axis.zoom(Number(button.dataset.by))));
}
one("#whole", HTMLButtonElement).addEventListener("click", () => redrawAfter(showWhole));
const showTrueSize = () => time.set(time.low, plot.height / TRUE_PIXELS_PER_SECOND);
trueSize?.addEventListener("click", () => redrawAfter(showTrueSize));

const [from = 0, to = 0, left = 0, right = 0] = ["from", "to", "left", "right"].map((name) => Number(asked.get(name)));
time.set(from, to - from);
line.set(left, right - left);
if (trueSize && !asked.has("to")) showTrueSize();
new ResizeObserver(draw).observe(frame);
