// Package newshift turns an [Order] into a stored shift. The API, the practice form, the course and a class all order
// theirs here, so each is checked the same way.
package newshift
