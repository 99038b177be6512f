package main

import (
	"fmt"
	"reflect"
	"time"

	"github.com/alecthomas/kong"

	"github.com/highball/highball/internal/typed"
)

// readDuration reads a flag such as --for "1 h 30 min". It also takes all that Go does, such as a part of a second.
func readDuration(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("duration", &text); err != nil {
		return err
	}
	length, err := time.ParseDuration(text)
	if err != nil {
		seconds, err := typed.Duration(text)
		if err != nil {
			return err
		}
		length = time.Duration(seconds) * time.Second
	}
	target.SetInt(int64(length))
	return nil
}

// readSpeed reads a flag such as --freight-mph "45 mph".
func readSpeed(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("speed", &text); err != nil {
		return err
	}
	speed, ok := typed.MPH.Whole(text)
	if !ok {
		return fmt.Errorf("%q is not a speed; write it like 45, or 45 mph", text)
	}
	target.SetInt(int64(speed))
	return nil
}
