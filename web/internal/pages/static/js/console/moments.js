// Writes moments and lengths of time.

/**
 * Returns the railroad's time at a moment of the shift, as 1947-03-11T09:14:32.
 * @param {string} start The time at which the shift began.
 * @param {number} seconds
 */
export function timeAt(start, seconds) {
  return new Date(Date.parse(`${start}Z`) + seconds * 1000).toISOString().slice(0, 19);
}

/**
 * Returns the moment of the shift at a railroad time.
 * @param {string} start
 * @param {string} time
 */
export function momentAt(start, time) {
  return (Date.parse(`${time}Z`) - Date.parse(`${start}Z`)) / 1000;
}

/**
 * Writes a timer as it counts: 1:05.
 * @param {number} seconds
 */
export function countdown(seconds) {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/**
 * Writes a length of time for a sentence: 40 s, 12 min, 1 h 5 min.
 * @param {number} seconds
 */
export function roughly(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
