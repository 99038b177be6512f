// Package review serves a shift's past from its stored record: the debrief, the charts, the replay and the files
// to download. These show the truth, so the route table puts [Handlers.ForReviewers] in front of each.
package review
