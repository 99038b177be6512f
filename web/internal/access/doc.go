// Package access decides who a request is from: the instructor, someone with a seat, someone who may practice, or
// a stranger. Every key, token and cookie is read and set here.
//
// [Gate.CheckKey] runs ahead of every route, and after it [HoldsKey] answers from the request alone. The route table
// then puts [Gate.Keyed] or [Gate.Seated] in front of a handler. What a seat may command is decided in package training.
package access
