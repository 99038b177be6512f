// The train tags on the machine, and correcting them by dragging or in a dialog.

/** @import { Placed } from "./berths.js" */
/** @import { Send, Tag } from "./protocol.js" */
/** @import { Viewport } from "./viewport.js" */

import { Berths, MACHINE_TAG } from "./berths.js";
import { maybe, one, struck } from "./dom.js";
import { follow, holdStill } from "./drag.js";
import { has } from "./reach.js";
import { TagDialog } from "./tag_dialog.js";
import { TagRack } from "./tag_rack.js";

export class Tags {
  /** @type {Placed[]} */
  placed = [];
  #machine;
  #viewport;
  #send;
  #berths;
  #rack;
  #dialog;

  /**
   * @param {SVGSVGElement} machine
   * @param {Viewport} viewport
   * @param {Send} send
   */
  constructor(machine, viewport, send) {
    this.#machine = machine;
    this.#viewport = viewport;
    this.#send = send;
    this.#berths = new Berths(machine);
    const layer = one(".tags", SVGGElement, machine);
    this.#rack = new TagRack(layer, MACHINE_TAG);

    const dialog = maybe("#tag-dialog", HTMLDialogElement);
    if (!dialog) return;
    this.#dialog = new TagDialog(dialog, this.#berths.list, send);
    holdStill(machine, ".tag");
    // The click that ends a tap would land on the dialog that the tap has opened.
    layer.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
    layer.addEventListener("pointerdown", (event) => this.#press(event));
    layer.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.edit(this.#tagOf(struck(event, ".tag")));
    });
    one("#open-tags", HTMLButtonElement).addEventListener("click", () => this.edit());
  }

  /** @param {Tag[]} tags */
  show(tags) {
    this.placed = this.#berths.place(tags);
    this.#rack.show(this.placed);
    this.#dialog?.show(tags);
  }

  /**
   * Opens the dialog on a tag, or else on the track in the middle of the view.
   * @param {Tag} [tag]
   */
  edit(tag) {
    const { left, width } = this.#viewport.span;
    const middle = (left + width / 2) * this.#viewport.length;
    const own = this.#berths.list.filter(({ track }) => has("tracks", track));
    const nearest = own.toSorted((a, b) => Math.abs(a.x - middle) - Math.abs(b.x - middle))[0];
    this.#dialog?.open(tag?.train ?? "", tag?.track ?? nearest?.track ?? "");
  }

  /** @param {SVGElement | undefined} element */
  #tagOf(element) {
    return this.placed.find(({ tag }) => tag.train === element?.dataset.train)?.tag;
  }

  /** @param {PointerEvent} event */
  #pointOf(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.#machine.getScreenCTM()?.inverse());
  }

  /** @param {PointerEvent} press */
  #press(press) {
    const element = struck(press, ".tag");
    const tag = this.#tagOf(element);
    if (!element || !tag) return;

    /** @param {{ x: number, y: number }} [point] */
    const aim = (point) => {
      const near = point && this.#berths.near(point);
      const target = near && has("tracks", near.track) ? near : undefined;
      for (const berth of this.#berths.list) berth.element.toggleAttribute("data-target", berth === target);
      return target;
    };
    const letGo = () => {
      aim();
      element.removeAttribute("data-held");
      this.#rack.show(this.placed);
    };
    follow(press, element, {
      click: () => this.edit(tag),
      cancel: letGo,
      move: (event) => {
        const point = this.#pointOf(event);
        element.setAttribute("data-held", "");
        element.style.transform = `translate(${point.x}px, ${point.y}px)`;
        aim(point);
      },
      drop: async (event) => {
        const target = aim(this.#pointOf(event));
        if (target && target.track !== element.dataset.track) {
          await this.#send(`tag ${tag.train} ${target.track} ${tag.direction}`);
        }
        letGo();
      },
    });
  }
}
