// Finds and makes elements, checking their types.

/**
 * Returns an element that the page must have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function one(selector, type, within = document) {
  const found = maybe(selector, type, within);
  if (!found) throw new Error(`the page has no ${type.name} at ${selector}`);
  return found;
}

/**
 * Returns an element that only some seats' pages have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T | undefined}
 */
export function maybe(selector, type, within = document) {
  const found = within.querySelector(selector);
  return found instanceof type ? found : undefined;
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T[]}
 */
export function all(selector, type, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((found) => (found instanceof type ? [found] : []));
}

/**
 * Returns the nearest SVG element around an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 * @returns {SVGElement | undefined}
 */
export function struck(event, selector) {
  const found = event.target instanceof Element ? event.target.closest(selector) : null;
  return found instanceof SVGElement ? found : undefined;
}

/**
 * Makes an HTML element. Its text is never read as markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} name
 * @param {...(string | Node)} children
 */
export function html(name, ...children) {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} name
 * @param {Record<string, string | number>} attributes
 */
export function svg(name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, String(value));
  return element;
}

/**
 * Reports whether a key was pressed with a modifier that belongs to the browser.
 * @param {KeyboardEvent} event
 */
export function chorded(event) {
  // Some keyboards type brackets with AltGr, which also reports as Ctrl and Alt.
  return !event.getModifierState("AltGraph") && (event.ctrlKey || event.metaKey || event.altKey);
}
