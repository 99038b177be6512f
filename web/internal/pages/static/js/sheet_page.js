// A sheet's page opens with its stations in the middle, unless no time would then show.

import { one } from "./dom.js";
import { centerStations, showLatestTime, showsAnyTime } from "./sheet_times.js";

const grid = one(".sheet-grid", HTMLElement);
centerStations(grid);
if (!showsAnyTime(grid)) showLatestTime(grid);
