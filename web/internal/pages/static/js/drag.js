// Tells a click from a drag, for mouse, pen and finger alike.

/** How far a press may wander, in pixels, and still be a click. */
const SLACK = 6;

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
    dragged ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > SLACK;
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
