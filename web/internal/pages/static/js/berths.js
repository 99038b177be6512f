// Finds each train tag its place on the track diagram.

/** @import { Tag } from "./protocol.js" */

import { all } from "./dom.js";

/** The size that the layout leaves room for. */
export const MACHINE_TAG = { width: 64, height: 18, size: 12 };

/**
 * @typedef {object} Berth
 * @property {string} track
 * @property {string} label
 * @property {number} x Its middle.
 * @property {number} y
 * @property {number} reach From its middle to either end.
 * @property {number} inset From its middle to the nearest that a tag may come.
 * @property {SVGRectElement} element
 */

/**
 * @typedef {object} Placed
 * @property {Tag} tag
 * @property {number} x
 * @property {number} y
 * @property {number} facing -1 or 1 as it points left or right.
 * @property {number} berthX The middle of its track.
 * @property {string} place Its track, in words.
 * @property {boolean} [stacked] Whether its track has so many tags that they stand one above another.
 */

export class Berths {
  /** @type {Berth[]} From left to right. */
  list;
  #left;

  /** @param {SVGSVGElement} machine */
  constructor(machine) {
    this.#left = machine.dataset.left;
    this.list = all(".berth", SVGRectElement, machine)
      .map((element) => ({
        track: element.dataset.track ?? "",
        label: element.dataset.label ?? "",
        x: element.x.baseVal.value + element.width.baseVal.value / 2,
        y: element.y.baseVal.value + element.height.baseVal.value / 2,
        reach: element.width.baseVal.value / 2,
        inset: Number(element.dataset.inset),
        element,
      }))
      .sort((a, b) => a.x - b.x);
  }

  /**
   * @param {Tag[]} tags Those on one track run west to east.
   * @returns {Placed[]}
   */
  place(tags) {
    return this.list.flatMap((berth) => {
      const here = tags.filter((tag) => tag.track === berth.track);
      if (this.#left === "east") here.reverse();
      return here.map((tag, i) => {
        const facing = tag.direction === this.#left ? -1 : 1;
        // A lone tag stands ahead of the lamps. More fill both sides, and then stack up from the track.
        const half = Math.ceil(here.length / 2);
        const side = here.length === 1 ? facing : i < half ? -1 : 1;
        const row = i < half ? half - 1 - i : i - half;
        return {
          tag,
          facing,
          x: berth.x + side * (berth.inset + MACHINE_TAG.width / 2),
          y: berth.y + side * row * (MACHINE_TAG.height + 1),
          berthX: berth.x,
          place: berth.label,
          stacked: half > 1,
        };
      });
    });
  }

  /**
   * Returns the berth nearest a point on the machine, unless none is near.
   * @param {{ x: number, y: number }} point
   */
  near(point) {
    /** @param {Berth} berth */
    const distance = (berth) => Math.hypot(Math.max(Math.abs(point.x - berth.x) - berth.reach, 0), point.y - berth.y);
    return this.list.filter((berth) => distance(berth) < 40).sort((a, b) => distance(a) - distance(b))[0];
  }
}
