// Keeps one element for each item of a changing list, so that none is replaced under the pointer or the focus.

/**
 * @template {Element} E
 * @template {{ key: string }} T
 * @param {Element} parent Holds nothing else.
 * @param {T[]} items
 * @param {(item: T) => E} make
 * @returns {[E, T][]} Each item with its element, in order.
 */
export function keyed(parent, items, make) {
  const wanted = new Set(items.map((item) => item.key));
  for (const child of [...parent.children]) if (!wanted.has(child.getAttribute("data-item") ?? "")) child.remove();
  const spare = [...parent.children];
  /** @type {[E, T][]} */
  const pairs = items.map((item, i) => {
    const found = spare.findIndex((child) => child.getAttribute("data-item") === item.key);
    const element = /** @type {E} */ (found < 0 ? make(item) : spare.splice(found, 1)[0]);
    mark(element, "data-item", item.key);
    if (parent.children[i] !== element) parent.insertBefore(element, parent.children[i] ?? null);
    return [element, item];
  });
  for (const child of spare) child.remove();
  return pairs;
}

/**
 * Sets an attribute, or removes it for no value. One that is already right is left alone, which spares a repaint.
 * @param {Element} element
 * @param {string} name
 * @param {string | number | boolean | undefined} value
 */
export function mark(element, name, value) {
  if (value === undefined || value === false || value === "") element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/**
 * @param {Element | undefined} element
 * @param {string} text
 */
export function write(element, text) {
  if (element && element.textContent !== text) element.textContent = text;
}
