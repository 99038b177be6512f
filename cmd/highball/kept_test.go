package main

import (
	"fmt"
	"testing"

	"github.com/alecthomas/kong"

	"github.com/highball/highball/internal/kept"
)

func TestKeptCommandLine(t *testing.T) {
	parser, err := kong.New(&commandLine{})
	must(t, err)
	kept.Check(t, "command-line", commandEntries("highball", parser.Model.Node))
}

func commandEntries(path string, command *kong.Node) []string {
	entries := []string{path}
	for _, flag := range command.Flags {
		name := path + " --" + flag.Name
		entries = append(entries, valueEntries(name, flag.Value)...)
		if flag.Short != 0 {
			entries = append(entries, fmt.Sprintf("%s -%c = --%s", path, flag.Short, flag.Name))
		}
		for _, alias := range flag.Aliases {
			entries = append(entries, fmt.Sprintf("%s --%s = --%s", path, alias, flag.Name))
		}
		for _, variable := range flag.Envs {
			entries = append(entries, name+" reads $"+variable)
		}
	}
	for i, argument := range command.Positional {
		entries = append(entries, valueEntries(fmt.Sprintf("%s argument %d", path, i+1), argument)...)
	}
	for _, child := range command.Children {
		for _, name := range append([]string{child.Name}, child.Aliases...) {
			entries = append(entries, commandEntries(path+" "+name, child)...)
		}
	}
	return entries
}

// valueEntries lists only what a value allows, so that allowing more takes no entry away.
func valueEntries(name string, value *kong.Value) []string {
	entries := []string{name + " = takes a value"}
	if value.IsBool() {
		entries = []string{name + " = stands alone"}
	}
	if !value.Required {
		entries = append(entries, name+" may be left out")
	}
	if value.IsCumulative() {
		entries = append(entries, name+" may be repeated")
	}
	if value.HasDefault {
		entries = append(entries, name+" default = "+value.Default)
	}
	if value.Enum != "" {
		for _, choice := range value.EnumSlice() {
			entries = append(entries, name+" may be "+choice)
		}
	}
	return entries
}
