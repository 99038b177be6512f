// The messages of a shift's socket, as types. docs/api.md describes them.

/**
 * @typedef {object} Tag
 * @property {string} train
 * @property {string} label
 * @property {string} class
 * @property {"east" | "west"} direction
 * @property {string} track
 */

/**
 * @typedef {object} Notice
 * @property {string} time
 * @property {string} text
 */

/**
 * A snapshot says how everything stands, and a diff only what has changed.
 * @typedef {object} Update
 * @property {"snapshot" | "diff"} type
 * @property {number} n
 * @property {string} time Railroad time, as 1947-03-11T09:14:32.
 * @property {number} seconds Since the shift began.
 * @property {boolean} paused
 * @property {number} speed
 * @property {string} [ended]
 * @property {Record<string, string>} [face]
 * @property {Tag[] | null} [tags]
 * @property {Notice[] | null} [notices]
 * @property {number} [bells]
 */

/**
 * @typedef {object} Answer
 * @property {"ack" | "error"} type
 * @property {number} id
 * @property {string} [reply]
 * @property {string} [error]
 */

/**
 * Gives a command, and resolves to its answer. It never rejects.
 * @typedef {(command: string) => Promise<Answer>} Send
 */

export {};
