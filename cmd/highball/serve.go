package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"strconv"
	"strings"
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
	Addr         string     `default:"127.0.0.1:8080" env:"HIGHBALL_ADDR" placeholder:"HOST:PORT" help:"Where to listen (${default}). Port 0 takes any free port."`
	DB           string     `default:"highball.db" env:"HIGHBALL_DB" placeholder:"FILE" help:"The database, created if there is none (${default})."`
	Key          string     `env:"HIGHBALL_KEY" placeholder:"KEY" help:"The instructor's key. Without one, a key is made for this run and its sign-in link is printed."`
	OpenPractice bool       `env:"HIGHBALL_OPEN_PRACTICE" help:"Let anyone who can reach the server practice with no key. Otherwise that is so only on loopback."`
	LogLevel     slog.Level `default:"info" env:"HIGHBALL_LOG_LEVEL" placeholder:"LEVEL" help:"The least that is logged: debug, info, warn or error (${default}). Debug logs each request."`
	LogFormat    string     `default:"text" enum:"text,json" env:"HIGHBALL_LOG_FORMAT" placeholder:"FORMAT" help:"How the log is written: text or json (${default})."`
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
	ctx, release := untilStopped(ctx)
	defer release()

	collectAt(serveGCPercent)

	// Listening comes first, so that a server which cannot start leaves no database behind.
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", s.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer listener.Close()
	addr := listener.Addr().(*net.TCPAddr) //nolint:errcheck // A TCP listener has no other kind of address.

	log := s.logTo(c.err)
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
	log.Info("serving", "version", version(), "address", addr.String(), "database", s.DB)
	if config.Practice == web.PracticeClosed {
		log.Info("others can reach this address, so practice needs the key; --open-practice opens it to all")
	}

	server := &http.Server{
		Handler:        app,
		ReadTimeout:    requestTimeout,
		IdleTimeout:    idleTimeout,
		MaxHeaderBytes: maxHeaderBytes,
		ErrorLog:       slog.NewLogLogger(log.Handler(), slog.LevelError),
	}
	server.RegisterOnShutdown(app.StopSkips)
	err = serveUntilDone(ctx, server, listener)
	// From here a second signal ends the process at once.
	release()
	log.Info("stopping")
	return errors.Join(err, app.Close())
}

func (s *serveCommand) logTo(w io.Writer) *slog.Logger {
	options := &slog.HandlerOptions{Level: s.LogLevel}
	if s.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(w, options))
	}
	return slog.New(slog.NewTextHandler(w, options))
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
	if addr.IP == nil || addr.IP.IsUnspecified() {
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
