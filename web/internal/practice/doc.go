// Package practice serves those who learn with no instructor: the practice form, the course and the glossary.
// A trainee's progress is not stored apart, but read from their shifts.
package practice
