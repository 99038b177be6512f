// The replay's clock: where it stands, and how it moves while it plays.

/** The least time between two frames, in milliseconds. */
const FRAME = 80;

export class Player {
  /** The last second of the shift. */
  until;
  /** Seconds of the shift to each second of the wall clock. */
  speed = 1;
  #at;
  #timer = 0;
  #moved;

  /**
   * @param {number} at
   * @param {number} until
   * @param {() => void} moved Called when it comes to another second, starts or stops.
   */
  constructor(at, until, moved) {
    this.#at = at;
    this.until = until;
    this.#moved = moved;
  }

  get at() {
    return Math.floor(this.#at);
  }

  get playing() {
    return this.#timer !== 0;
  }

  /** @param {number} at */
  seek(at) {
    this.#at = Math.min(Math.max(at, 0), this.until);
    this.#moved();
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#moved();
  }

  /** From the end that it would stop at, it begins again at the other. */
  play() {
    if (this.#spent()) this.#at = this.speed < 0 ? this.until : 0;
    let last = performance.now();
    this.#timer = window.setInterval(() => {
      const [now, was] = [performance.now(), this.at];
      this.#at = Math.min(Math.max(this.#at + (this.speed * (now - last)) / 1000, 0), this.until);
      last = now;
      if (this.#spent()) this.pause();
      else if (this.at !== was) this.#moved();
    }, FRAME);
    this.#moved();
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  #spent() {
    return this.speed < 0 ? this.#at <= 0 : this.#at >= this.until;
  }
}
