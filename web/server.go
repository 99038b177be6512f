// Package web serves Highball over HTTP: the pages, the API and the socket, and who may use which.
//
// Every route of a shift first finds the caller's seat, from a bearer token, a cookie or the instructor's key. What a
// seat may command is not decided here but in package training, so that it is the same by every way in.
package web

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/netip"
	"sync"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/live"
)

// Config says how to set up a [Server].
type Config struct {
	// Database is the path of the SQLite file. It is created if there is none.
	Database string
	// Key is the instructor's key. If it is empty there is no instructor.
	Key string
	// Practice says who may practice with no key.
	Practice PracticeAccess
	// Log receives the server's faults, the instructor's acts, and at the debug level each request. It never gets a key
	// or a token. If it is nil, [slog.Default] does.
	Log *slog.Logger
}

// Server is the whole application as an [http.Handler]: its database, its running shifts and its routes.
type Server struct {
	store     *store.Store
	hub       *live.Hub
	key       *keyGuard
	practice  PracticeAccess
	catalog   *catalog
	guesses   guessLimit
	commands  *rations[store.Seat]
	newShifts *rations[netip.Prefix]
	sockets   *socketRoll
	shelf     shelf
	metrics   metrics
	log       *slog.Logger
	router    chi.Router
	// editing is held while a saved territory or scenario is checked against the others and changed.
	editing sync.Mutex
}

// NewServer opens the database and returns a server that is ready. The caller must close it.
func NewServer(config Config) (*Server, error) {
	s := &Server{
		key:       newKeyGuard(config.Key),
		practice:  config.Practice,
		commands:  newRations[store.Seat](commandBurst, commandsASecond),
		newShifts: newRations[netip.Prefix](shiftBurst, shiftsASecond),
		sockets:   newSocketRoll(),
		log:       config.Log,
	}
	if s.log == nil {
		s.log = slog.Default()
	}
	s.metrics = newMetrics(s.sockets)
	var err error
	if s.catalog, err = loadCatalog(); err != nil {
		return nil, err
	}
	if s.router, err = s.routes(); err != nil {
		return nil, err
	}
	if s.store, err = store.OpenToServe(context.Background(), config.Database); err != nil {
		return nil, err
	}
	s.store.StartDebriefing(s.log)
	s.hub = live.NewHub(s.store, s.log, s.metrics.registry)
	return s, nil
}

// ServeHTTP answers a request.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.router.ServeHTTP(w, r) }

// StopSkips cuts short every long skip, now and from now on. Call it as a shutdown begins, so that their requests are
// answered before it stops waiting for them.
func (s *Server) StopSkips() { s.hub.StopSkips() }

// Close saves every running shift, ends its sockets, and closes the database.
func (s *Server) Close() error {
	return errors.Join(s.hub.Close(), s.store.Close())
}
