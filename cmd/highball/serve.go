package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/highball/highball/web"
)

const (
	// requestTimeout is for reading a request. Sockets, which stay open, have their own limits.
	requestTimeout = 30 * time.Second
	idleTimeout    = 2 * time.Minute
	maxHeaderBytes = 64 << 10
	// shutdownPatience is how long requests in hand may take to finish. It leaves time to save the shifts within the
	// ten seconds that a container is given.
	shutdownPatience = 3 * time.Second
)

type serveCommand struct {
	Addr         string `default:"127.0.0.1:8080" env:"HIGHBALL_ADDR" placeholder:"HOST:PORT" help:"Where to listen (${default}). Port 0 takes any free port."`
	DB           string `default:"highball.db" env:"HIGHBALL_DB" placeholder:"FILE" help:"The database, created if there is none (${default})."`
	Key          string `env:"HIGHBALL_KEY" placeholder:"KEY" help:"The instructor's key. Without one, a key is made for this run and its sign-in link is printed."`
	OpenPractice bool   `env:"HIGHBALL_OPEN_PRACTICE" help:"Let anyone who can reach the server practice with no key. Otherwise that is so only on loopback."`
}

// Validate refuses empty values, which would otherwise mean every interface, and the working directory.
func (s *serveCommand) Validate() error {
	switch {
	case s.Addr == "":
		return errors.New("--addr is empty; give HOST:PORT")
	case s.DB == "":
		return errors.New("--db is empty; name a file")
	}
	return nil
}

func (s *serveCommand) Run(ctx context.Context, c console) error {
	ctx, release := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer release()

	// Listening comes first, so that a server which cannot start leaves no database behind.
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", s.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer listener.Close()
	addr := listener.Addr().(*net.TCPAddr) //nolint:errcheck // A TCP listener has no other kind of address.

	log := slog.New(slog.NewTextHandler(c.err, nil))
	config := web.Config{Database: s.DB, Key: s.Key, Practice: s.practice(addr), Log: log}
	if s.Key == "" {
		config.Key = strings.ToLower(rand.Text())
	}
	app, err := web.NewServer(config) //nolint:contextcheck // A signal must not cut a migration short.
	if err != nil {
		return err
	}

	fmt.Fprintf(c.out, "Highball is at %s\n", browserAddress(addr))
	if s.Key == "" {
		fmt.Fprintf(c.out, "The instructor signs in at %s/join/%s\n", browserAddress(addr), config.Key)
	}
	if config.Practice == web.PracticeClosed {
		fmt.Fprintf(c.err, "Listening on %s, which others can reach, so practice needs the key. --open-practice opens it to all.\n", addr)
	}

	server := &http.Server{
		Handler:        app,
		ReadTimeout:    requestTimeout,
		IdleTimeout:    idleTimeout,
		MaxHeaderBytes: maxHeaderBytes,
		ErrorLog:       slog.NewLogLogger(log.Handler(), slog.LevelError),
	}
	err = serveUntilDone(ctx, server, listener)
	// From here a second signal ends the process at once.
	release()
	return errors.Join(err, app.Close())
}

func (s *serveCommand) practice(addr *net.TCPAddr) web.PracticeAccess {
	switch {
	case s.OpenPractice:
		return web.PracticeOpen
	case addr.IP.IsLoopback():
		return web.PracticeLocal
	}
	return web.PracticeClosed
}

// browserAddress returns a URL for a listener. One on every interface is named by loopback, which a browser can open.
func browserAddress(addr *net.TCPAddr) string {
	host := addr.IP.String()
	if addr.IP.IsUnspecified() {
		host = "127.0.0.1"
	}
	return "http://" + net.JoinHostPort(host, strconv.Itoa(addr.Port))
}

func serveUntilDone(ctx context.Context, server *http.Server, listener net.Listener) error {
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownPatience)
	defer cancel()
	if server.Shutdown(ctx) != nil {
		return server.Close()
	}
	return nil
}
