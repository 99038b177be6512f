// Package stored keeps what is on disk apart from the structs that run.
//
// Each package below this one declares one stored form: plain structs of numbers and text, which import nothing of the
// railroad. Its owner copies between that form and its own structs with a [Copier], and writes and reads it with a
// [Format]:
//
//	live structs  <- Copier ->  form  <- Format ->  JSON of today's format  <- Steps --  JSON of an earlier one
//
// So a live struct can be renamed, moved or divided, and nothing on disk changes. To change a form:
//
//   - A new field whose zero value is right for old shifts is only added.
//   - Anything else (a field that goes, moves or changes its meaning, or constants that are renumbered) takes a new
//     [Step] at the end of the form's list, which raises its format by one. A released step is never changed.
package stored
