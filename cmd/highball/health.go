package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"time"
)

const healthPatience = 5 * time.Second

// healthCommand is the image's health check, since the image has no shell and no other program.
type healthCommand struct {
	Addr string `default:"127.0.0.1:8080" env:"HIGHBALL_ADDR" placeholder:"HOST:PORT" help:"Where the server listens (${default})."`
}

func (h *healthCommand) Run(ctx context.Context, c console) error {
	addr, err := net.ResolveTCPAddr("tcp", h.Addr)
	if err != nil {
		return fmt.Errorf("--addr: %w", err)
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, browserAddress(addr)+"/healthz", nil)
	if err != nil {
		return err
	}
	// A transport of its own takes no proxy from the environment.
	client := http.Client{Transport: &http.Transport{DisableKeepAlives: true}, Timeout: healthPatience}
	response, err := client.Do(request)
	if err != nil {
		return fmt.Errorf("no server answers: %w", err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s answered %s", request.URL, response.Status)
	}
	_, err = fmt.Fprintln(c.out, "ok")
	return err
}
