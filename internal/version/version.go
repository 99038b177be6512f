// Package version numbers the parts of Highball whose results are stored. The first release named none, and is 1.
//
// Raise a number with any change that makes its part come out differently. The tests here fail until you do.
package version

const (
	// First is every part's version in the first release.
	First = 1
	// Engine is all that turns a setup and commands into a record: the field, the panel, the rules and the automatic
	// dispatcher.
	Engine = 5
	// Compiler is what turns a territory's files into its plan.
	Compiler = 1
)
