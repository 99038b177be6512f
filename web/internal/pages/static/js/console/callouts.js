// Draws what comes and goes on the railroad: each train with its card above the track, and the notes below.

/** @import { Point, Rails } from "./rails.js" */
/** @import { Train } from "./truth.js" */
/**
 * Words in the band under the track, with a line to what they are about.
 * @typedef {{ key: string, tone: string, text: string, about: string, at: Point, device?: SVGElement }} Note
 */

import { one, svg } from "../dom.js";
import { spread } from "../spread.js";
import { keyed, mark, write } from "./keyed.js";

const CARD_HEIGHT = 30;
const NOTE_HEIGHT = 16;
const GAP = 4;
const MOST_LETTERS = 44;

export class Callouts {
  #drawing;
  #rails;
  #length;
  #ruler = document.createElement("canvas").getContext("2d");
  #font;

  /**
   * @param {SVGSVGElement} drawing
   * @param {Rails} rails
   */
  constructor(drawing, rails) {
    this.#drawing = drawing;
    this.#rails = rails;
    this.#length = drawing.viewBox.baseVal.width;
    this.#font = getComputedStyle(drawing).fontFamily;
  }

  /**
   * @param {Train[]} trains
   * @param {Note[]} notes
   */
  show(trains, notes) {
    const leaders = [...this.#showTrains(trains), ...this.#showNotes(notes)];
    for (const [line, { tone, d }] of keyed(this.#layer("leaders"), leaders, () => svg("path", {}))) {
      mark(line, "class", tone);
      mark(line, "d", d);
    }
  }

  /** @param {string} name */
  #layer(name) {
    return one(`:scope > .${name}`, SVGGElement, this.#drawing);
  }

  /**
   * @param {string} text
   * @param {string} style
   */
  #width(text, style) {
    if (!this.#ruler) return text.length * 7;
    this.#ruler.font = `${style} ${this.#font}`;
    return this.#ruler.measureText(text).width;
  }

  /** @param {Train[]} trains */
  #showTrains(trains) {
    const y = Number(this.#drawing.dataset.cardsY);
    const cards = trains.map((train) => {
      const body = this.#rails.under(train);
      const head = body.at(-1) ?? this.#rails.abreast(train.head);
      const facing = this.#rails.facing(train);
      const words = `${train.label} · ${train.mph} mph`;
      const title = facing < 0 ? `◂ ${words}` : `${words} ▸`;
      const doing = brief(train.doing);
      const width = Math.ceil(Math.max(this.#width(title, "bold 12px"), this.#width(doing, "11px"))) + 14 + GAP;
      return { key: train.id, train, body, head, facing, title, doing, width, x: head.x };
    });
    const middles = spread(cards, 0, this.#length);
    return keyed(this.#layer("trains"), cards, makeTrain).map(([element, card]) => {
      const { train, head } = card;
      const width = card.width - GAP;
      const x = middles.get(card) ?? head.x;
      const [title, reach, body, nose, frame, first, second] = element.children;
      mark(element, "data-class", train.class);
      mark(element, "data-stopped", train.held || train.stalled);
      mark(element, "data-says", `${train.mph} mph ${train.direction}ward at MP ${train.milepost}; ${train.doing}`);
      place(element, { "data-x": head.x, "data-y": head.y });
      write(title, `Train ${train.label}`);
      const points = card.body.map((point) => `${point.x.toFixed(1)},${point.y.toFixed(1)}`).join(" ");
      for (const line of [reach, body]) if (line) mark(line, "points", points);
      if (nose) mark(nose, "transform", `matrix(${card.facing} 0 0 1 ${head.x.toFixed(1)} ${head.y.toFixed(1)})`);
      place(frame, { x: x - width / 2, y: y - CARD_HEIGHT / 2, width });
      place(first, { x, y: y - 2 });
      place(second, { x, y: y + 10.5 });
      write(first, card.title);
      write(second, card.doing);
      return { key: `train ${train.id}`, tone: "to-train", d: leader({ x, y: y + CARD_HEIGHT / 2 }, width, head) };
    });
  }

  /** @param {Note[]} notes */
  #showNotes(notes) {
    const y = Number(this.#drawing.dataset.notesY);
    const chips = notes.map((note) => {
      // A failure's name is one of a fixed list, and its last words may be what tell it from another.
      const text = note.tone === "fault" ? note.text : brief(note.text);
      return { ...note, text, x: note.at.x, width: this.#width(text, "bold 11px") + 14 + GAP };
    });
    const middles = spread(chips, 0, this.#length);
    return keyed(this.#layer("notes"), chips, makeNote).map(([element, chip]) => {
      const x = middles.get(chip) ?? chip.x;
      const [title, frame, text] = element.children;
      mark(element, "class", `note ${chip.tone}`);
      mark(element, "data-for-kind", chip.device?.dataset.kind);
      mark(element, "data-for-name", chip.device?.dataset.name);
      write(title, chip.about);
      write(text, chip.text);
      const width = chip.width - GAP;
      place(frame, { x: x - width / 2, y: y - NOTE_HEIGHT / 2, width });
      place(text, { x, y: y + 4 });
      const d = leader({ x, y: y - NOTE_HEIGHT / 2 }, width, chip.at);
      return { key: `note ${chip.key}`, tone: `to-${chip.tone}`, d };
    });
  }
}

/** @param {{ key: string }} card */
function makeTrain({ key }) {
  const element = svg("g", { class: "train", role: "img", "data-kind": "train", "data-name": key });
  element.append(
    svg("title", {}),
    svg("polyline", { class: "reach" }),
    svg("polyline", { class: "body" }),
    svg("path", { class: "nose", d: "M5 0L-.5-4V4Z" }),
    svg("rect", { class: "card", height: CARD_HEIGHT, rx: 4 }),
    svg("text", { class: "name" }),
    svg("text", { class: "doing" }),
  );
  return element;
}

function makeNote() {
  const element = svg("g", { role: "img" });
  element.append(svg("title", {}), svg("rect", { height: NOTE_HEIGHT, rx: NOTE_HEIGHT / 2 }), svg("text", {}));
  return element;
}

/**
 * @param {Element | undefined} element
 * @param {Record<string, number>} measures
 */
function place(element, measures) {
  if (element) for (const [name, value] of Object.entries(measures)) mark(element, name, value.toFixed(1));
}

/**
 * Returns a line from the edge of a card to what it is about. It is upright if the card is over or under that.
 * @param {Point} edge The middle of the edge.
 * @param {number} width
 * @param {Point} to
 */
function leader(edge, width, to) {
  const x = Math.min(Math.max(to.x, edge.x - width / 2 + 8), edge.x + width / 2 - 8);
  const knee = edge.y + Math.sign(to.y - edge.y) * 10;
  return `M${x.toFixed(1)} ${edge.y}L${to.x.toFixed(1)} ${knee}V${to.y.toFixed(1)}`;
}

/** @param {string} text */
function brief(text) {
  return text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS - 1)}…` : text;
}
