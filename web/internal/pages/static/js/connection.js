// Keeps a shift's socket open, and pairs each command with its answer.

/** @import { Answer, Branched, Update } from "./protocol.js" */

/** The server speaks at least every 5 s, so a longer silence means a dead line that has not closed. */
const SILENCE_MS = 12_000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;

/** What to tell someone whom the server will not seat. */
const NO_SEAT = {
  revoked: "The instructor has taken this seat back. Your work is saved. Ask for a new link to go on.",
  refused:
    "The server no longer gives this browser a seat at this shift. Open it again from the home page or your link.",
};

export class Connection {
  /** @type {WebSocket | undefined} */
  #socket;
  /** Whether a snapshot has come on this socket. */
  #live = false;
  #revoked = false;
  #lastUpdate = 0;
  #lastCommand = 0;
  #retryMs = FIRST_RETRY_MS;
  #watchdog = 0;
  /** @type {Map<number, (answer: Answer) => void>} */
  #waiting = new Map();
  #shiftPath;
  #on;

  /**
   * @param {string} shiftPath The shift's path in the API.
   * @param {object} on
   * @param {(update: Update) => void} on.update
   * @param {(branch: Branched) => void} [on.branched]
   * @param {(refusal?: string) => void} on.lost A refusal says why the server, though it is there, will not give this seat.
   */
  constructor(shiftPath, on) {
    this.#shiftPath = shiftPath;
    this.#on = on;
    this.#open();
    window.addEventListener("offline", () => this.#check());
  }

  /**
   * A command is never held for later: by then the railroad would not be as the dispatcher saw it.
   * @param {string} command
   * @returns {Promise<Answer>}
   */
  send(command) {
    const id = ++this.#lastCommand;
    if (!this.#live)
      return Promise.resolve({ type: "error", id, error: "There is no connection, so it was not sent." });
    this.#socket?.send(JSON.stringify({ type: "command", id, command }));
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #open() {
    const url = new URL(`${this.#shiftPath}/ws`, location.href);
    url.protocol = url.protocol.replace("http", "ws");
    this.#socket = new WebSocket(url);
    this.#socket.onmessage = (event) => this.#receive(JSON.parse(event.data));
    this.#socket.onclose = () => this.#drop();
    this.#expectMore();
  }

  #expectMore() {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#drop(), SILENCE_MS);
  }

  /** A server on this machine is still there when the network goes, so ask before giving up on it. */
  #check() {
    fetch(this.#shiftPath).catch(() => this.#drop());
  }

  /** @param {Update | Answer | Branched | { type: "revoked" }} message */
  #receive(message) {
    this.#expectMore();
    if ("id" in message) {
      this.#waiting.get(message.id)?.(message);
      this.#waiting.delete(message.id);
      return;
    }
    this.#revoked = message.type === "revoked";
    if (message.type === "branched") this.#on.branched?.(message);
    if (message.type === "snapshot") {
      this.#live = true;
      this.#retryMs = FIRST_RETRY_MS;
    } else if (message.type !== "diff") {
      return;
    } else if (message.n !== this.#lastUpdate + 1) {
      this.#drop();
      return;
    }
    this.#lastUpdate = message.n;
    this.#on.update(message);
  }

  async #drop() {
    const socket = this.#socket;
    if (!socket) return;
    this.#socket = undefined;
    this.#live = false;
    clearTimeout(this.#watchdog);
    socket.onmessage = null;
    socket.onclose = null;
    socket.close();

    const error = "The connection was lost before the answer came. Check whether it was done.";
    for (const [id, resolve] of this.#waiting) resolve({ type: "error", id, error });
    this.#waiting.clear();

    if (this.#revoked) this.#on.lost(NO_SEAT.revoked);
    else if (this.#retryMs === FIRST_RETRY_MS) this.#on.lost();
    else this.#on.lost((await this.#refused()) ? NO_SEAT.refused : undefined);
    // The jitter keeps a whole class from returning in the same instant.
    setTimeout(() => this.#open(), this.#retryMs * (0.75 + Math.random() / 2));
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
  }

  /**
   * A browser does not say why a socket failed, but a plain request does. If the shift goes on under another id, its
   * page leads there.
   */
  async #refused() {
    try {
      const response = await fetch(this.#shiftPath, { signal: AbortSignal.timeout(LONGEST_RETRY_MS) });
      if (response.ok && (await response.json()).continued_in) location.reload();
      return [401, 403, 404].includes(response.status);
    } catch {
      return false;
    }
  }
}
