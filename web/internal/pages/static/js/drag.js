// Tells a click from a drag, for mouse, pen and finger alike.

import { struck } from "./dom.js";

/** How far a press may wander, in pixels, and still be a click. A finger rolls as it presses. */
const SLACK = { mouse: 6, finger: 10 };

/**
 * Keeps a finger that drags some part of a drawing from scrolling as well. Browsers do not heed touch-action inside an
 * SVG, and must be told before the finger lands that its moves may be refused.
 * @param {SVGSVGElement} drawing
 * @param {string} parts A selector.
 */
export function holdStill(drawing, parts) {
  drawing.addEventListener("touchmove", (event) => event.cancelable && struck(event, parts) && event.preventDefault(), {
    passive: false,
  });
}

/**
 * Follows a press until it is let go.
 * @param {PointerEvent} press
 * @param {Element} element Gets the pointer's events meanwhile.
 * @param {object} on
 * @param {(event: PointerEvent) => void} [on.move]
 * @param {(event: PointerEvent) => void} [on.drop]
 * @param {() => void} [on.click]
 * @param {() => void} [on.cancel]
 */
export function follow(press, element, on) {
  if (press.button !== 0) return;
  const done = new AbortController();
  const slack = press.pointerType === "mouse" ? SLACK.mouse : SLACK.finger;
  let dragged = false;

  /**
   * @param {"pointermove" | "pointerup" | "pointercancel"} type
   * @param {(event: PointerEvent) => void} listener
   */
  const listen = (type, listener) =>
    window.addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), {
      signal: done.signal,
    });

  element.setPointerCapture(press.pointerId);
  listen("pointermove", (event) => {
    dragged ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > slack;
    if (dragged) on.move?.(event);
  });
  listen("pointerup", (event) => {
    done.abort();
    if (dragged) on.drop?.(event);
    else on.click?.();
  });
  listen("pointercancel", () => {
    done.abort();
    on.cancel?.();
  });
}
