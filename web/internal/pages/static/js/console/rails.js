// Turns places on the line into points on the drawing of the railroad, which is not to scale.

/** @import { Train } from "./truth.js" */
/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ west: number, east: number, points: Point[] }} Rail */

import { all } from "../dom.js";

export class Rails {
  /** @type {Map<number, Rail>} By segment. */
  #rails = new Map();
  /** @type {Rail[]} West to east. */
  #main = [];

  /** @param {SVGSVGElement} drawing */
  constructor(drawing) {
    for (const line of all("[data-segment]", SVGPolylineElement, drawing)) {
      const points = [...line.points].map(({ x, y }) => ({ x, y }));
      const rail = { west: Number(line.dataset.west), east: Number(line.dataset.east), points };
      this.#rails.set(Number(line.dataset.segment), rail);
      if (line.dataset.main) this.#main.push(rail);
    }
    this.#main.sort((a, b) => a.west - b.west);
  }

  /**
   * Returns the point on the main track that is abreast of a place.
   * @param {number} place
   */
  abreast(place) {
    const rail = this.#main.find(({ east }) => place <= east) ?? this.#main.at(-1);
    return rail ? pointOn(rail, place) : { x: 0, y: 0 };
  }

  /**
   * Returns the track under a train, from its rear to its head. What is off the territory is left out.
   * @param {Train} train
   */
  under({ head, rear, segments }) {
    const rails = segments.flatMap((id) => this.#rails.get(id) ?? []).sort((a, b) => a.west - b.west);
    const points = rails.flatMap((rail) => {
      const [from, to] = [pointOn(rail, Math.min(head, rear)), pointOn(rail, Math.max(head, rear))];
      return [from, ...rail.points.filter(({ x }) => (x - from.x) * (x - to.x) < 0), to];
    });
    return head < rear ? points.reverse() : points;
  }

  /**
   * Returns -1 or 1 as a train heads left or right.
   * @param {Train} train
   */
  facing({ direction }) {
    const eastward = Math.sign(this.abreast(Number.POSITIVE_INFINITY).x - this.abreast(Number.NEGATIVE_INFINITY).x);
    return direction === "east" ? eastward : -eastward;
  }
}

/**
 * @param {Rail} rail
 * @param {number} place One beyond an end counts as that end.
 * @returns {Point}
 */
function pointOn({ west, east, points }, place) {
  const [first = { x: 0, y: 0 }] = points;
  const share = Math.min(Math.max((place - west) / (east - west), 0), 1);
  const x = first.x + share * ((points.at(-1) ?? first).x - first.x);
  for (const [i, to] of points.slice(1).entries()) {
    const from = points[i] ?? first;
    if (from.x !== to.x && (x - from.x) * (x - to.x) <= 0) {
      return { x, y: from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x) };
    }
  }
  return { x, y: first.y };
}
