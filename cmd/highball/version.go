package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

type versionCommand struct{}

// stamped is set by the linker where the go command cannot see the repository, as in building the image.
var stamped string

func (versionCommand) Run(c console) error {
	_, err := fmt.Fprintf(c.out, "highball %s %s %s/%s\n", version(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return err
}

// version is the module's, which the go command takes from the tag or commit that it built.
func version() string {
	var built string
	if info, ok := debug.ReadBuildInfo(); ok {
		built = info.Main.Version
	}
	return cmp.Or(stamped, built, "(devel)")
}
