package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/highball/highball/store"
)

type backupCommand struct {
	File string `arg:"" help:"The copy to make. There must be no such file yet."`
	DB   string `default:"highball.db" env:"HIGHBALL_DB" placeholder:"FILE" help:"The database (${default}). A server may be using it."`
}

// Validate refuses empty names, as come from a variable that is not set.
func (b *backupCommand) Validate() error {
	switch {
	case b.File == "":
		return errors.New("name the <file> to make")
	case b.DB == "":
		return errors.New("--db is empty; name a file")
	}
	return nil
}

func (b *backupCommand) Run(ctx context.Context, c console) error {
	// Catching a signal lets the unfinished copy be removed.
	ctx, release := untilStopped(ctx)
	defer release()
	if err := store.Backup(ctx, b.DB, b.File); err != nil {
		return err
	}
	fmt.Fprintf(c.out, "%s is backed up to %s\n", b.DB, b.File)
	return nil
}
