package main

import "github.com/highball/highball/internal/schema"

type schemaCommand struct {
	Format string `arg:"" enum:"territory,scenario" help:"territory or scenario."`
}

// Run prints the schema.
func (k *schemaCommand) Run(c console) error {
	text, err := schema.Of(k.Format)
	if err == nil {
		_, err = c.out.Write(text)
	}
	return err
}
