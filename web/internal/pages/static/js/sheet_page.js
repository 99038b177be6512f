// A sheet may be wider than the window, so it opens with its stations in the middle.

import { one } from "./dom.js";

const grid = one(".sheet-grid", HTMLElement);
const station = one(".station", HTMLElement).getBoundingClientRect();
const view = grid.getBoundingClientRect();
grid.scrollLeft += station.x + station.width / 2 - (view.x + view.width / 2);
