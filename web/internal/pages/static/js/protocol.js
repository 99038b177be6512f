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
 * @property {string} [from] Who said it, if it was said on the telephone.
 */

/**
 * Something that could be said to a party, as a button.
 * @typedef {object} Phrase
 * @property {string} label
 * @property {string} command
 * @property {string} [desk] The seat that works the signal or the switch that it names.
 */

/**
 * @typedef {object} Party
 * @property {string} party The name that a command calls it by.
 * @property {string} who
 * @property {Phrase[] | null} answers
 * @property {string[]} [desks] The seats that may ring him, unless any may.
 */

/**
 * A party who has rung and is waiting. Since is in seconds since the shift began, and desk is a seat.
 * @typedef {Party & { text: string, since: number, desk: string }} Call
 */

/**
 * @typedef {object} Desk
 * @property {string} seat
 * @property {string[] | null} stations
 * @property {string[] | null} columns
 * @property {string[]} [interlockings]
 * @property {string[]} [tracks]
 * @property {string[]} [lenders] The seats that may take back what they handed to it.
 */

/**
 * What dispatchers may do.
 * @typedef {object} Allowance
 * @property {boolean} why
 * @property {boolean} clock
 * @property {boolean} hand
 */

/**
 * Something on the desk that the coach points at.
 * @typedef {object} Pointer
 * @property {"part" | "code" | "why" | "train" | "call" | "say" | "desk"} kind
 * @property {string} name
 * @property {string} [notch]
 */

/**
 * @typedef {object} Coaching
 * @property {number} step From 0.
 * @property {"reading" | "doing" | "waiting" | "assessing" | "finished" | "lost"} stage
 * @property {string[]} [moves]
 * @property {number} made
 * @property {Pointer} [touch]
 * @property {Pointer[]} [look]
 * @property {string} [remark]
 * @property {string} [field]
 */

/**
 * @typedef {object} BriefingPlace
 * @property {number} step The one to show, from 0.
 * @property {number} in_hand The first that needs the dispatcher.
 * @property {number[]} [instead] Those that have their other words.
 * @property {string} [remark]
 * @property {boolean} [coded]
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
 * @property {string[]} [rings] The parties who rang.
 * @property {Call[]} [calls]
 * @property {Party[]} [parties]
 * @property {string[]} [orders]
 * @property {Desk[]} [desks]
 * @property {Allowance} [allowed]
 * @property {Coaching} [coach]
 * @property {BriefingPlace} [briefing]
 * @property {Skipping} [skipping]
 */

/**
 * How a long skip is going. It is in every update while one is under way.
 * @typedef {object} Skipping
 * @property {string} until
 * @property {number} percent
 */

/**
 * @typedef {object} Answer
 * @property {"ack" | "error"} type
 * @property {number} id
 * @property {string} [reply]
 * @property {string} [error]
 */

/**
 * The shift is being tried again, in a newer one.
 * @typedef {object} Branched
 * @property {"branched"} type
 * @property {string} shift The newer one's id.
 * @property {string} from The railroad time at which it takes up.
 */

/**
 * Gives a command, and resolves to its answer. It never rejects.
 * @typedef {(command: string) => Promise<Answer>} Send
 */

export {};
