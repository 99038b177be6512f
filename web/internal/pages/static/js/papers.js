// The tabs of papers. Only the one that shows is fetched, and no more often than the eye needs.

import { boardShare } from "./board.js";
import { all, one } from "./dom.js";
import { showLatestTime } from "./sheet_times.js";

const LEAST_INTERVAL_MS = 1000;

export class Papers {
  #tabs;
  #enlarge = one("#enlarge", HTMLButtonElement);
  /** @type {HTMLElement | undefined} */
  #sheet;
  /** Whether the paper has been scrolled to its times since it was chosen. After that, it stays where it is put. */
  #placed = false;
  #stale = false;
  #busy = false;
  /** @type {WeakMap<HTMLElement, string>} */
  #markup = new WeakMap();

  /** @param {HTMLElement} papers */
  constructor(papers) {
    this.#tabs = all("[role=tab]", HTMLButtonElement, papers);
    for (const [i, tab] of this.#tabs.entries()) {
      tab.addEventListener("click", () => this.#select(tab));
      tab.addEventListener("keydown", (event) => {
        const to = { ArrowLeft: i - 1, ArrowRight: (i + 1) % this.#tabs.length, Home: 0, End: -1 }[event.key];
        const next = to === undefined ? undefined : this.#tabs.at(to);
        next?.focus();
        next?.click();
      });
    }
    this.#enlarge.addEventListener("click", () => this.resize(this.#enlarge.ariaPressed !== "true"));
    new ResizeObserver(() => this.refresh()).observe(papers);
    document.addEventListener("visibilitychange", () => this.refresh());
    this.#select(this.#tabs[0]);
  }

  /** @param {boolean} large Whether the papers take the room of the machine's levers. */
  resize(large) {
    if (this.#enlarge.ariaPressed === String(large)) return;
    this.#enlarge.ariaPressed = String(large);
    document.body.style.setProperty("--board-share", String(boardShare(one(".machine", SVGSVGElement))));
    document.body.toggleAttribute("data-enlarged", large);
    this.#fetch();
  }

  /** Notes that the shift has moved on. The last change is always fetched, however many came before it. */
  async refresh() {
    this.#stale = true;
    if (this.#busy) return;
    this.#busy = true;
    while (this.#stale && !document.hidden) {
      this.#stale = false;
      await this.#fetch();
      await new Promise((resolve) => setTimeout(resolve, LEAST_INTERVAL_MS));
    }
    this.#busy = false;
  }

  /** @param {HTMLButtonElement | undefined} chosen */
  #select(chosen) {
    for (const tab of this.#tabs) {
      const sheet = one(`#${tab.getAttribute("aria-controls")}`, HTMLElement);
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      sheet.hidden = tab !== chosen;
      if (tab === chosen) this.#sheet = sheet;
    }
    for (const link of all("[data-paper]", HTMLElement)) link.hidden = link.dataset.paper !== this.#sheet?.id;
    this.#placed = false;
    this.#fetch();
  }

  async #fetch() {
    const sheet = this.#sheet;
    if (!sheet?.dataset.source) return;
    const url = () => `${sheet.dataset.source}?w=${sheet.offsetWidth}&h=${sheet.offsetHeight}`;
    const asked = url();
    try {
      const response = await fetch(asked, { cache: "no-store", signal: AbortSignal.timeout(10_000) });
      const markup = await response.text();
      if (!response.ok || asked !== url()) return;
      // The server's templates have escaped all text.
      if (markup !== this.#markup.get(sheet)) sheet.innerHTML = markup;
      this.#markup.set(sheet, markup);
      this.#placed ||= showLatestTime(sheet);
    } catch {
      // The banner tells of a lost connection, and the snapshot that ends it brings a fresh paper.
    }
  }
}
