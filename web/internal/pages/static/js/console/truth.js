// The true state of a shift, as types. docs/console.md describes it.
// Places are feet from the west end of the line, and moments are seconds from the start of the shift.

/**
 * @typedef {object} Train
 * @property {string} id
 * @property {string} label
 * @property {string} class
 * @property {"east" | "west"} direction
 * @property {number} head
 * @property {number} rear
 * @property {string} milepost
 * @property {number[]} segments Those under it.
 * @property {number} mph
 * @property {string} doing
 * @property {boolean} held
 * @property {boolean} stalled
 */

/**
 * @typedef {object} Fault
 * @property {string} kind
 * @property {string} target
 * @property {string} cause What has failed, in words.
 * @property {string} title The cause, and where.
 * @property {string} on The kind of device.
 * @property {number} place
 * @property {number} since
 * @property {number} until 0 if it lasts until it is mended.
 */

/**
 * All that the drawing of the railroad shows.
 * @typedef {object} RailroadState
 * @property {Train[]} trains
 * @property {{ aspect: string, lights: string[], lit?: boolean, stick?: boolean }[]} signals
 * @property {{ lies: string, hand?: boolean, lock?: string }[]} switches
 * @property {string[]} traffic
 * @property {string[]} [energy] What each block's coded track circuits carry.
 * @property {string[]} works What is so at each of the special works. Empty while one is at rest.
 * @property {{ switch: string, dwarf: string, letter: string, trains: string }[]} spurs
 * @property {number[]} occupied
 * @property {number[]} down
 * @property {{ signal: number, text: string, left: number }[]} locks
 * @property {{ name: string, controls: string[], indications: string[] }[]} codes
 * @property {Fault[]} faults
 * @property {{ party: string, who: string, doing: string, place: number }[]} workers
 */

/**
 * @typedef {object} Truth
 * @property {number} seconds
 * @property {RailroadState} railroad
 * @property {{ number: number, when: string, command: string }[]} cues
 * @property {{ number: number, at: number, command: string, reason: string }[]} missed_cues
 * @property {{ party: string, who: string, text: string, since: number, desk: string }[]} calls
 * @property {{ party: string, who: string }[]} parties
 * @property {string[]} orders
 * @property {{ at: number, rule: string, what: string, right: string, fatal: boolean, seat: string }[]} breaches
 * @property {{ at: number, text: string }[]} bookmarks
 * @property {{ seat: string, stations: string[] | null, interlockings?: string[] }[]} desks
 * @property {Record<string, boolean>} allowed
 * @property {number} delay
 */

export {};
