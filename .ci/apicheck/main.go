// Apicheck lists the changes to a module's exported API that would break a program.
//
//	apicheck TODAY RELEASE...
//
// Each argument is a folder that holds the module. The apidiff library is the judge. It knows a type from another
// package only by its name, so it would refuse a type that moved behind an alias, and miss what changed in one that
// lives there. Apicheck therefore hands it the whole module as one package.
package main

import (
	"errors"
	"fmt"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/packages"
)

func main() {
	if err := check(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "api:", err)
		os.Exit(1)
	}
}

func check(folders []string) error {
	if len(folders) < 2 {
		return errors.New("name the folder of today's module, and then that of each release")
	}
	today, err := load(folders[0])
	if err != nil {
		return err
	}
	var errs []error
	for _, folder := range folders[1:] {
		release, err := load(folder)
		if err != nil {
			return err
		}
		if found := breaks(release, today); len(found) > 0 {
			errs = append(errs, fmt.Errorf("these would break a program written against %s:\n\t%s",
				filepath.Base(folder), strings.Join(found, "\n\t")))
		}
	}
	return errors.Join(errs...)
}

// A name in the joined package begins with one of these, whose first letter says whether a program can write it.
const (
	public = "Public·"
	hidden = "hidden·"
)

// load returns the module in a folder as one package, in which field.Event is named public+"field.Event".
func load(folder string) (*types.Package, error) {
	const mode = packages.NeedName | packages.NeedModule | packages.NeedImports | packages.NeedTypes | packages.NeedSyntax
	loaded, err := packages.Load(&packages.Config{Dir: folder, Mode: mode, BuildFlags: []string{"-buildvcs=false"}}, "./...")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", folder, err)
	}
	if len(loaded) == 0 || packages.PrintErrors(loaded) > 0 {
		return nil, fmt.Errorf("%s holds no module that compiles", folder)
	}
	joined := types.NewPackage("module", "module")
	for _, p := range loaded {
		path := strings.TrimPrefix(p.PkgPath, p.Module.Path+"/")
		importable := p.Name != "main" && !slices.Contains(strings.Split(path, "/"), "internal")
		for _, name := range p.Types.Scope().Names() {
			object, mark := p.Types.Scope().Lookup(name), hidden
			if importable && object.Exported() {
				mark = public
			}
			joined.Scope().Insert(move(object, joined, mark+path+"."+name))
		}
	}
	return joined, nil
}

func move(object types.Object, to *types.Package, name string) types.Object {
	switch o := object.(type) {
	case *types.TypeName:
		// Every use of the type points to this object, so it is changed in place.
		*o = *types.NewTypeName(o.Pos(), to, name, o.Type())
		return o
	case *types.Const:
		return types.NewConst(o.Pos(), to, name, o.Type(), o.Val())
	case *types.Func:
		return types.NewFunc(o.Pos(), to, name, o.Signature())
	default:
		return types.NewVar(o.Pos(), to, name, o.Type())
	}
}

func breaks(release, today *types.Package) []string {
	unmark := strings.NewReplacer(public, "", hidden, "")
	var found []string
	for _, change := range apidiff.Changes(release, today).Changes {
		if !change.Compatible {
			found = append(found, unmark.Replace(change.Message))
		}
	}
	return found
}
