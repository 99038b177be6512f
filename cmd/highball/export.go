package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/highball/highball/internal/export"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

type exportCommand struct {
	Shift  string `arg:"" help:"The shift's id, from: highball list shifts."`
	DB     string `default:"highball.db" env:"HIGHBALL_DB" placeholder:"FILE" help:"The database that holds the shift (${default})."`
	What   string `required:"" enum:"sheet,os,graph,debrief" help:"One of sheet, os, graph or debrief."`
	Format string `required:"" enum:"csv,json,svg,pdf" help:"csv, json or pdf for sheet; csv or json for os; svg or pdf for graph; json or pdf for debrief."`
	Paper  string `default:"letter" enum:"letter,a4" help:"The paper of a PDF: letter or a4."`
	Desk   string `placeholder:"SEAT" help:"Whose debrief, such as dispatcher-2. Without it, the trainee's."`
	Output string `short:"o" placeholder:"FILE" help:"Write to a file, and not to standard output."`
}

func (e *exportCommand) request() export.Request {
	return export.Request{What: e.What, Format: e.Format, Paper: e.Paper, Whose: export.Whose{Desk: training.Seat(e.Desk)}}
}

// Validate makes a format that does not suit bad usage.
func (e *exportCommand) Validate() error {
	if e.What == "" || e.Format == "" {
		return nil // The parser names the missing flag.
	}
	return e.request().Check()
}

func (e *exportCommand) Run(ctx context.Context, c console) error {
	if e.overwritesDatabase() {
		return fmt.Errorf("%s is the database itself; write to another file", e.Output)
	}
	db, err := store.OpenReadOnly(ctx, e.DB)
	if err != nil {
		return err
	}
	defer db.Close()
	file, err := export.File(ctx, db, e.Shift, e.request())
	switch {
	case errors.Is(err, store.ErrNotFound):
		return fmt.Errorf("%s has no shift %q; see: highball list shifts --db %[1]s", e.DB, e.Shift)
	case err != nil:
		return err
	case e.Output != "":
		return os.WriteFile(e.Output, file, 0o600)
	}
	_, err = c.out.Write(file)
	return err
}

func (e *exportCommand) overwritesDatabase() bool {
	output, err := os.Stat(e.Output)
	if err != nil {
		return false
	}
	for _, suffix := range [...]string{"", "-wal", "-shm"} {
		if db, err := os.Stat(e.DB + suffix); err == nil && os.SameFile(db, output) {
			return true
		}
	}
	return false
}
