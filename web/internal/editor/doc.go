// Package editor serves the instructor's own territories and scenarios: listing, checking, uploading, saving and
// deleting them, and saving a shift as a scenario. Package catalog reads them, and only this one changes them.
package editor
