// The sounds of the machine, synthesized: a single-stroke bell, the code relays, the levers, and the telephone.

/** @import { Update } from "./protocol.js" */

import { recall, remember } from "./preferences.js";

/** The partials of a small steel gong: frequency in Hz, loudness, and seconds to die away. The close pair beats. */
const GONG = /** @type {const} */ ([
  [1244, 0.2, 1.9],
  [1249, 0.1, 1.7],
  [2980, 0.11, 0.9],
  [5210, 0.05, 0.4],
  [7750, 0.02, 0.2],
]);

/** A telephone's ringer has two gongs, which its clapper strikes by turns twenty times a second each. */
const RINGER_HZ = [1020, 1290];
const RINGER_STROKE_S = 0.05;
const RING_S = 1.3;

/** A time code is sixteen steps, each short or long. */
const CODE_STEPS = 16;
const SHORT_S = 0.055;
const LONG_S = 0.12;

export class Sound {
  /** @type {{ context: AudioContext, master: GainNode, noise: AudioBuffer } | undefined} */
  #audio;
  #soundSwitch;
  #bellSwitch;
  #clatterEnds = 0;
  #lastStroke = -1;
  #ringEnds = 0;

  /**
   * @param {HTMLElement} soundSwitch
   * @param {HTMLElement} bellSwitch The bell's own cut-out.
   */
  constructor(soundSwitch, bellSwitch) {
    this.#soundSwitch = soundSwitch;
    this.#bellSwitch = bellSwitch;
    for (const element of [soundSwitch, bellSwitch]) {
      element.ariaChecked = recall(element.id) ?? "true";
      element.addEventListener("click", () => {
        element.ariaChecked = String(element.ariaChecked !== "true");
        remember(element.id, element.ariaChecked);
        if (this.#audio) this.#audio.master.gain.value = this.#volume();
      });
    }
    // A browser lets a page sound only once it has been touched.
    for (const type of ["pointerup", "keydown"]) document.addEventListener(type, () => this.#wake(), { capture: true });
  }

  toggle() {
    this.#soundSwitch.click();
  }

  /**
   * Sounds whatever a change of the machine would.
   * @param {Update} diff
   */
  play({ bells, face = {} }) {
    const changes = Object.entries(face);
    if (bells) this.#bell();
    // A lamp test lights the code lamps with no code on the line.
    if (!face["office/test"] && changes.some(([key, state]) => key.endsWith("/code") && state)) this.#clatter();
    if (changes.some(([key]) => /\/(switch|signal|call|block|test|standby)$/.test(key))) this.clack();
  }

  /** Rings the telephone once. The bell's cut-out does not silence it. */
  ring() {
    const audio = this.#audible();
    if (!audio || audio.context.currentTime < this.#ringEnds) return;
    const { context, master } = audio;
    const now = context.currentTime;
    this.#ringEnds = now + RING_S + 1;
    for (const [i, pitch] of RINGER_HZ.entries()) {
      const strokes = new GainNode(context, { gain: 0 });
      strokes.connect(master);
      for (let at = now + (i * RINGER_STROKE_S) / 2; at < now + RING_S; at += RINGER_STROKE_S) {
        strokes.gain.setValueAtTime(0.07, at).setTargetAtTime(0, at, 0.09);
      }
      // A gong's overtone is no harmonic of its note.
      for (const frequency of [pitch, pitch * 2.42]) {
        const tone = new OscillatorNode(context, { frequency });
        tone.connect(strokes);
        tone.start(now);
        tone.stop(this.#ringEnds);
      }
    }
  }

  #bell() {
    const audio = this.#audible();
    if (!audio || this.#bellSwitch.ariaChecked !== "true") return;
    const { context, master } = audio;
    const now = context.currentTime;
    if (now - this.#lastStroke < 0.4) return;
    this.#lastStroke = now;
    this.#knock(now, 3500, 0.3);
    for (const [frequency, loudness, seconds] of GONG) {
      const tone = new OscillatorNode(context, { frequency });
      tone.connect(decay(context, now, loudness, seconds)).connect(master);
      tone.start(now);
      tone.stop(now + seconds);
    }
  }

  /** One code going over the line. At speed there are more codes than could be heard, so they do not pile up. */
  #clatter() {
    let at = this.#audible()?.context.currentTime;
    if (at === undefined || at < this.#clatterEnds) return;
    for (let step = 0; step < CODE_STEPS; step++) {
      // A relay picking up is sharper than one dropping.
      this.#knock(at, (step % 2 ? 1100 : 1900) + Math.random() * 300, step % 2 ? 0.2 : 0.3);
      at += Math.random() < 0.6 ? SHORT_S : LONG_S;
    }
    this.#clatterEnds = at + 0.2;
  }

  /** A lever falling into its notch, or a button bottoming. */
  clack() {
    const now = this.#audible()?.context.currentTime;
    if (now === undefined) return;
    this.#knock(now, 2600, 0.35);
    this.#knock(now + 0.035, 600, 1);
  }

  #volume() {
    return this.#soundSwitch.ariaChecked === "true" ? 0.7 : 0;
  }

  #audible() {
    return this.#volume() > 0 && this.#audio?.context.state === "running" ? this.#audio : undefined;
  }

  #wake() {
    if (!this.#audio) {
      const context = new AudioContext();
      const master = new GainNode(context, { gain: this.#volume() });
      master.connect(context.destination);
      const noise = context.createBuffer(1, context.sampleRate / 20, context.sampleRate);
      noise.copyToChannel(
        Float32Array.from({ length: noise.length }, () => Math.random() * 2 - 1),
        0,
      );
      this.#audio = { context, master, noise };
    }
    if (this.#audio.context.state !== "running") this.#audio.context.resume();
  }

  /**
   * Metal striking metal: a burst of noise, rung at a pitch.
   * @param {number} at
   * @param {number} frequency
   * @param {number} loudness
   */
  #knock(at, frequency, loudness) {
    if (!this.#audio) return;
    const { context, master, noise } = this.#audio;
    const burst = new AudioBufferSourceNode(context, { buffer: noise });
    const ring = new BiquadFilterNode(context, { type: "bandpass", frequency, Q: 3 });
    burst
      .connect(ring)
      .connect(decay(context, at, loudness * 2, 0.045))
      .connect(master);
    burst.start(at);
  }
}

/**
 * @param {AudioContext} context
 * @param {number} at
 * @param {number} loudness
 * @param {number} seconds
 */
function decay(context, at, loudness, seconds) {
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain.setValueAtTime(loudness, at).exponentialRampToValueAtTime(0.0005, at + seconds);
  return envelope;
}
