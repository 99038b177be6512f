// Draws train tags. Each keeps its element, so that it slides to its next place and keeps the focus.

/** @import { Placed } from "./berths.js" */

import { one, svg } from "./dom.js";

/** How tall a tag is to a finger, which is as far as tracks lie apart. */
const REACH = 44;

export class TagRack {
  #layer;
  #shape;
  /** @type {Map<string, SVGGElement>} */
  #elements = new Map();

  /**
   * @param {SVGGElement} layer
   * @param {{ width: number, height: number, size: number }} shape
   */
  constructor(layer, shape) {
    this.#layer = layer;
    this.#shape = shape;
  }

  /** @param {Placed[]} tags */
  show(tags) {
    for (const [train, element] of this.#elements) {
      if (tags.some(({ tag }) => tag.train === train)) continue;
      element.remove();
      this.#elements.delete(train);
    }
    for (const placed of tags) {
      const element = this.#elements.get(placed.tag.train) ?? this.#make(placed.tag.train);
      this.#dress(element, placed);
      if (!element.isConnected) this.#layer.append(element);
    }
  }

  /** @param {string} train */
  #make(train) {
    const { width, height, size } = this.#shape;
    const [x, y] = [width / 2, height / 2];
    const element = svg("g", { class: "tag", "data-train": train, role: "img" });
    element.append(
      svg("title", {}),
      svg("rect", { class: "focus", x: -x - 3, y: -y - 5, width: width + 6, height: height + 10, rx: 4 }),
      svg("path", { d: `M${-x} ${-y}H${x - y}L${x} 0L${x - y} ${y}H${-x}Z` }),
      svg("text", { y: size * 0.36, "font-size": size, lengthAdjust: "spacingAndGlyphs" }),
    );
    if (this.#layer.closest("[data-workable]")) {
      element.setAttribute("role", "button");
      element.tabIndex = 0;
      element.append(svg("rect", { class: "reach", x: -x, y: -REACH / 2, width, height: REACH }));
    }
    this.#elements.set(train, element);
    return element;
  }

  /**
   * @param {SVGGElement} element
   * @param {Placed} placed
   */
  #dress(element, { tag, x, y, facing, place, stacked = false }) {
    const { width, height, size } = this.#shape;
    if (!element.hasAttribute("data-held")) element.style.transform = `translate(${x}px, ${y}px)`;
    element.toggleAttribute("data-stacked", stacked);
    // Most tags have not changed, and to letter one afresh is to paint the drawing again.
    const [title, words] = [one("title", SVGTitleElement, element), `${tag.label}, ${tag.direction}ward, on ${place}`];
    if (element.dataset.class !== tag.class) element.dataset.class = tag.class;
    if (title.textContent === words && element.dataset.track === tag.track) return;
    title.textContent = words;
    element.dataset.track = tag.track;
    one("path", SVGPathElement, element).setAttribute("transform", `scale(${facing} 1)`);

    const text = one("text", SVGTextElement, element);
    text.textContent = tag.label;
    text.setAttribute("x", String((-facing * height) / 6));
    const room = width - height / 2 - 4;
    if (tag.label.length * size * 0.6 > room + size / 2) text.setAttribute("textLength", String(room));
  }
}
