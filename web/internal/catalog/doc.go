// Package catalog finds territories and scenarios by id, so that no request need name a path.
//
// [Builtin] holds those that come with the program. A [Library] adds the instructor's own, which it reads afresh as
// [Files] for each request. Nothing is saved here; package editor does that.
package catalog
