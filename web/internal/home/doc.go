// Package home serves the pages from which people find a shift: the home page, with its forms for signing in and
// joining a class, and the list of shifts, from which one can be deleted.
package home
