package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
)

// untilStopped returns a context that ends with Ctrl-C, SIGTERM or the closing of the terminal. After release, either of
// the first two ends the process at once.
func untilStopped(ctx context.Context) (_ context.Context, release func()) {
	stops := []os.Signal{os.Interrupt, syscall.SIGTERM}
	// Under nohup a hang-up is meant to pass unnoticed.
	if !signal.Ignored(syscall.SIGHUP) {
		stops = append(stops, syscall.SIGHUP)
		// A terminal that closes may hang up twice, and takes with it whatever the log was piped to. Neither must cut the stop short.
		signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP, syscall.SIGPIPE)
	}
	return signal.NotifyContext(ctx, stops...)
}
