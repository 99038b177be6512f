// Package desk serves what a dispatcher has: the desk's page and its tabs, and the API by which a program works a
// shift. It shows only what the office knows. The truth is in package console.
package desk
