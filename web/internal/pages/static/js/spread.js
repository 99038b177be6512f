// Finds room for labels along a line.

/**
 * Moves things along a line until none overlaps the next, keeping their order. Those that crowd each other part evenly
 * about their common center. They stay between left and right if there is room.
 * @template {{ x: number, width: number }} T
 * @param {T[]} things Each with the middle that it would like.
 * @param {number} left
 * @param {number} right
 * @returns {Map<T, number>} The middle of each.
 */
export function spread(things, left, right) {
  /** @typedef {{ members: T[], width: number, pull: number }} Huddle Its pull sums where each would have it start. */
  /** @param {Huddle} huddle */
  const start = ({ members, width, pull }) => Math.min(Math.max(pull / members.length, left), right - width);
  /** @type {Huddle[]} */
  const huddles = [];
  for (const thing of things.toSorted((a, b) => a.x - b.x)) {
    let huddle = { members: [thing], width: thing.width, pull: thing.x - thing.width / 2 };
    for (let last = huddles.at(-1); last && start(last) + last.width > start(huddle); last = huddles.at(-1)) {
      huddles.pop();
      huddle = {
        members: [...last.members, ...huddle.members],
        width: last.width + huddle.width,
        pull: last.pull + huddle.pull - huddle.members.length * last.width,
      };
    }
    huddles.push(huddle);
  }
  const middles = new Map();
  for (const huddle of huddles) {
    let x = start(huddle);
    for (const thing of huddle.members) {
      middles.set(thing, x + thing.width / 2);
      x += thing.width;
    }
  }
  return middles;
}
