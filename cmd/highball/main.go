// Highball is a trainer for dispatchers on a railroad run by Centralized Traffic Control.
//
// Run "highball serve" and open the address that it prints. "highball --help" lists the other commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"time"

	"github.com/alecthomas/kong"
)

// The exit codes.
const (
	exitOK       = 0
	exitFailed   = 1
	exitBadUsage = 2
)

// errReported fails a command that has already said what was wrong.
var errReported = errors.New("failed")

type commandLine struct {
	Serve   serveCommand   `cmd:"" help:"Run the trainer, for a browser."`
	List    listCommand    `cmd:"" help:"List the built-in territories, scenarios or failures, or the stored shifts."`
	Run     runCommand     `cmd:"" help:"Have the automatic dispatcher work a scenario, with no browser."`
	Drill   drillCommand   `cmd:"" help:"Run drill files, which work a railroad and check what happens."`
	Verify  verifyCommand  `cmd:"" help:"Search a territory's locking exhaustively for an unsafe state."`
	Export  exportCommand  `cmd:"" help:"Write a stored shift's train sheet, OS records, graph or debrief to a file."`
	Check   checkCommand   `cmd:"" help:"Check territory and scenario files."`
	Import  importCommand  `cmd:"" help:"Turn a spreadsheet into a territory or a scenario."`
	Backup  backupCommand  `cmd:"" help:"Copy the database to a new file, even while it is being served."`
	Schema  schemaCommand  `cmd:"" help:"Print the JSON Schema of territory or scenario files, for an editor."`
	Health  healthCommand  `cmd:"" help:"Ask a running server whether it is well."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

// console is where a command writes: its results to out, and its messages to err.
type console struct {
	out, err io.Writer
}

func main() {
	os.Exit(run(context.Background(), os.Args[1:], console{os.Stdout, os.Stderr}))
}

// run carries out a command line and returns its exit code.
func run(ctx context.Context, args []string, c console) int {
	// Kong exits only after printing help. Noting that instead lets run return.
	helped := false
	parser := kong.Must(&commandLine{},
		kong.Name("highball"),
		kong.Description("A trainer for CTC dispatchers. Start with: highball serve"),
		kong.Writers(c.out, c.err),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.Exit(func(int) { helped = true }),
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(c),
		kong.TypeMapper(reflect.TypeFor[time.Duration](), kong.MapperFunc(readDuration)),
		kong.NamedMapper("mph", kong.MapperFunc(readSpeed)),
	)
	command, err := parser.Parse(args)
	switch {
	case helped:
		return exitOK
	case err != nil:
		fmt.Fprintf(c.err, "highball: %v\nRun \"highball --help\" for usage.\n", err)
		return exitBadUsage
	}

	switch err := command.Run(); {
	case err == nil:
		return exitOK
	case !errors.Is(err, errReported):
		fmt.Fprintf(c.err, "highball: %v\n", err)
	}
	return exitFailed
}
