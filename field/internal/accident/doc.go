// Package accident works out what comes of a train running into something: another train, a switch that is set against
// it, a broken rail, a gang, soft track or a detector.
//
// The fleet finds that it happened, and package failure says what lay there. The outcome is a wreck, which stops the
// railroad and says who was where on whose authority, or else a crew's report.
package accident
