// The dialogs that make something of the shift: a seat's link, a branch to try again, or a scenario.

import { all, html, maybe, one } from "../dom.js";
import { field, onSubmit, openDialog } from "./forms.js";
import { momentAt, timeAt } from "./moments.js";

export class ShiftDialogs {
  #api;
  #start;
  #branch = one("#branch form", HTMLFormElement);
  /** @type {{ at: number, text?: string }} The moment that the dialog was opened on, with its note if it is a bookmark. */
  #offered = { at: 0 };

  /**
   * @param {string} api The shift's path in the API.
   * @param {string} start The time at which the shift began.
   */
  constructor(api, start) {
    this.#api = api;
    this.#start = start;
    const [seat, scenario] = [one("#seat-form", HTMLFormElement), one("#scenario form", HTMLFormElement)];
    onSubmit(this.#branch, () => this.#makeBranch());
    onSubmit(seat, () => this.#makeSeat(seat));
    onSubmit(scenario, () => this.#save(scenario));
    const revoke = maybe("#revoke-form", HTMLFormElement);
    if (revoke) onSubmit(revoke, () => this.#revokeSeat(revoke));

    const [title, slug] = [field(scenario, "title"), field(scenario, "slug")];
    let suggested = "";
    title.addEventListener("input", () => {
      if (slug.value !== suggested) return;
      const plain = title.value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
      suggested = (plain.slice(0, 40).match(/[a-z0-9]+/g) ?? []).join("-");
      slug.value = suggested;
    });
  }

  /**
   * @param {{ at: number, text?: string }} moment
   * @param {number} now
   */
  tryAgain(moment, now) {
    this.#offered = moment;
    field(this.#branch, "from").setAttribute("min", this.#start);
    field(this.#branch, "from").setAttribute("max", timeAt(this.#start, now));
    openDialog("branch", { from: timeAt(this.#start, moment.at) });
    one(".primary", HTMLElement, this.#branch).focus();
  }

  async #makeBranch() {
    const seconds = momentAt(this.#start, field(this.#branch, "from").value);
    const { error, id, link = "" } = await ask(`${this.#api}/branches`, { seconds, seq: await this.#markAt(seconds) });
    if (error) return error;
    // The branch's link is its instructor's seat. This browser takes that, and the trainee is given another.
    await fetch(link, { redirect: "manual" }).catch(() => {});
    const seat = await ask(`/api/shifts/${id}/seats`, { seat: "dispatcher" });
    const open = html("a", "Open its console");
    open.href = `/shifts/${id}/console`;
    const time = timeAt(this.#start, seconds).slice(11);
    if (seat.link) listLink(this.#branch, `Trainee’s link, from ${time}`, seat.link, open);
    else one(".links", HTMLElement, this.#branch).prepend(html("li", open));
    return seat.error;
  }

  /**
   * Finds the command that set the bookmark. With the clock stopped, much may have been done after it in one second.
   * @param {number} seconds
   */
  async #markAt(seconds) {
    const { at, text } = this.#offered;
    if (at !== seconds || text === undefined) return undefined;
    /** @type {{ seq: number, time: string, command: string }[] | object} */
    const commands = await ask(`${this.#api}/commands`);
    if (!Array.isArray(commands)) return undefined;
    const when = timeAt(this.#start, at);
    return commands.find(({ time, command }) => time === when && command.replace(/^mark /i, "") === text)?.seq;
  }

  /** @param {HTMLFormElement} form */
  async #makeSeat(form) {
    const seat = field(form, "seat").value;
    const { error, link } = await ask(`${this.#api}/seats`, { seat });
    if (!error) listLink(form, seat, link ?? "");
    return error;
  }

  /** @param {HTMLFormElement} form */
  async #revokeSeat(form) {
    const seat = field(form, "seat").value;
    const { error, tokens } = await ask(`${this.#api}/seats/revoke`, { seat });
    const done = tokens ? `Revoked: ${seat}. A new link gives it again.` : `Nobody has a link to ${seat}.`;
    one("[role=status]", HTMLElement, form).textContent = error ? "" : done;
    if (error) return error;
    form.reset();
    for (const name of all("#seat-form .links b", HTMLElement)) {
      if (name.textContent === seat) name.closest("li")?.remove();
    }
    return undefined;
  }

  /** @param {HTMLFormElement} form */
  async #save(form) {
    const id = field(form, "slug").value;
    const { error } = await ask(`${this.#api}/scenarios`, { id, name: field(form, "title").value });
    const saved = one("#scenario-saved", HTMLElement);
    saved.hidden = Boolean(error);
    one("a", HTMLAnchorElement, saved).href = `/api/scenarios/${encodeURIComponent(id)}`;
    return error;
  }
}

/**
 * @param {string} path
 * @param {object} [body] Posted, if there is one.
 * @returns {Promise<{ error?: string, id?: string, link?: string, tokens?: number }>}
 */
async function ask(path, body) {
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(path, { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) });
    const answer = await response.json();
    return response.ok ? answer : { error: answer.error ?? response.statusText };
  } catch {
    return { error: "The server did not answer. Check the connection, and try again." };
  }
}

/**
 * Shows a link to pass on, selected and ready to copy.
 * @param {HTMLFormElement} form
 * @param {string} name
 * @param {string} link
 * @param {...Node} more
 */
function listLink(form, name, link, ...more) {
  const address = html("input");
  address.readOnly = true;
  address.value = new URL(link, location.href).href;
  address.ariaLabel = `Link: ${name}`;
  const copy = html("button", "Copy");
  copy.type = "button";
  copy.addEventListener("click", async () => {
    address.select();
    try {
      await navigator.clipboard.writeText(address.value);
      copy.textContent = "Copied";
    } catch {
      // A page served without TLS to another machine has no clipboard.
      copy.textContent = "Press Ctrl+C";
    }
  });
  one(".links", HTMLElement, form).prepend(html("li", html("b", name), address, copy, ...more));
  address.select();
}
