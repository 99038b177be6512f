// Makes a press count once, on every page. A button that is meant to be pressed again and again, as one that steps or
// zooms, says type="button". Any other ignores the rest of a double click, and none works while the page is being left.

/** After this long, whoever is still here has stopped the next page from loading. */
const LEAVING_MS = 10_000;

let leavingUntil = 0;
/**
 * Whether the first of a run of clicks was on a button that acts once. By the second, something else may be there, or
 * another page.
 */
let acted = true;

const leaving = () => performance.now() < leavingUntil;

function beginLeaving() {
  leavingUntil = performance.now() + LEAVING_MS;
}

/**
 * Goes to what has just been made.
 * @param {string} address
 */
export function leaveFor(address) {
  beginLeaving();
  location.assign(address);
}

/** @param {Event} event */
function swallow(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

addEventListener(
  "click",
  (event) => {
    const button = event.target instanceof Element ? event.target.closest("button") : null;
    const acts = button?.type === "submit";
    if (event.detail === 1) acted = acts;
    if ((event.detail > 1 && (acted || acts)) || (button && leaving())) swallow(event);
  },
  { capture: true },
);
addEventListener("submit", (event) => leaving() && swallow(event), { capture: true });
addEventListener("submit", ({ target, submitter, defaultPrevented }) => {
  const method = submitter?.getAttribute("formmethod") ?? (target instanceof Element && target.getAttribute("method"));
  if (method === "post" && !defaultPrevented) beginLeaving();
});
addEventListener("pageshow", ({ persisted }) => {
  if (persisted) leavingUntil = 0;
});
