// The paper that lists the orders in force.

import { html, one } from "./dom.js";

/** @param {string[]} orders */
export function showOrders(orders) {
  one("#orders ul", HTMLElement).replaceChildren(...orders.map((order) => html("li", order)));
  one("#orders .empty", HTMLElement).hidden = orders.length > 0;
  one("#tab-orders", HTMLElement).replaceChildren(
    "Orders",
    ...(orders.length > 0 ? [html("mark", `${orders.length}`)] : []),
  );
}
