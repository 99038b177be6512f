// Package classroom serves classes: starting one, joining it by its code, the wall on which the instructor watches
// every shift, and the trainees' grades. It also slows guesses at join codes.
package classroom
