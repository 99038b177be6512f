// Package web serves Highball over HTTP: the pages, the API and the socket, and who may use which.
//
// Every route of a shift first finds the caller's seat, from a bearer token, a cookie or the instructor's key. What a
// seat may command is not decided here but in package training, so that it is the same by every way in.
//
// This package only joins the rooms under internal/, and routes.go says which answers what.
package web

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/branching"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/classroom"
	"github.com/highball/highball/web/internal/console"
	"github.com/highball/highball/web/internal/desk"
	"github.com/highball/highball/web/internal/editor"
	"github.com/highball/highball/web/internal/home"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/metrics"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/practice"
	"github.com/highball/highball/web/internal/reply"
	"github.com/highball/highball/web/internal/review"
	"github.com/highball/highball/web/internal/sheet"
	"github.com/highball/highball/web/internal/socket"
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

// PracticeAccess says who may start and reopen practice shifts with no key. The instructor always may.
type PracticeAccess int

// The kinds of access.
const (
	// PracticeLocal is for requests made on the server's own machine, to a loopback name, and through no proxy.
	PracticeLocal PracticeAccess = iota
	// PracticeOpen is for anyone who can reach the server.
	PracticeOpen
	// PracticeClosed is for nobody.
	PracticeClosed
)

// Server is the whole application as an [http.Handler]: its database, its running shifts and its routes.
type Server struct {
	store  *store.Store
	hub    *live.Hub
	router chi.Router
}

// limits are a server's, which tests lower.
type limits struct {
	commands, newShifts limit.Rate
	sockets             socket.Limits
}

var usualLimits = limits{limit.Commands, limit.NewShifts, socket.UsualLimits}

// rooms are the parts of a server, each with the handlers for its own routes.
type rooms struct {
	gate     *access.Gate
	meter    *metrics.Meter
	shifts   *newshift.Maker
	tries    *branching.Handlers
	socket   *socket.Handlers
	desk     *desk.Handlers
	console  *console.Handlers
	sheet    *sheet.Handlers
	review   *review.Handlers
	practice *practice.Handlers
	classes  *classroom.Handlers
	editor   *editor.Handlers
	home     *home.Handlers
}

// NewServer opens the database and returns a server that is ready. The caller must close it.
func NewServer(config Config) (*Server, error) { return newServer(config, usualLimits) }

func newServer(config Config, most limits) (*Server, error) {
	log := cmp.Or(config.Log, slog.Default())
	builtin, err := catalog.LoadBuiltin()
	if err != nil {
		return nil, err
	}
	static, err := reply.StaticFiles(pages.Static())
	if err != nil {
		return nil, err
	}
	db, err := store.OpenToServe(context.Background(), config.Database)
	if err != nil {
		return nil, err
	}
	db.StartDebriefing(log)

	roll, commands := socket.NewRoll(most.sockets), limit.New[store.Seat](most.commands)
	meter := metrics.New(log, roll.Count)
	hub := live.NewHub(db, log, meter.Registry())
	library := catalog.NewLibrary(db, builtin, log)
	gate := access.New(db, roll, log, config.Key, access.Practice{
		Local: config.Practice == PracticeLocal, Anywhere: config.Practice == PracticeOpen, Scenarios: builtin.PublicIDs(),
	})
	shifts := newshift.New(db, hub, library, most.newShifts)
	tries := branching.New(db, hub, gate, shifts, roll, builtin)
	classes := classroom.New(db, hub, gate, shifts, log)
	return &Server{store: db, hub: hub, router: routes(log, static, rooms{
		gate:     gate,
		meter:    meter,
		shifts:   shifts,
		tries:    tries,
		socket:   socket.New(hub, gate, tries, roll, commands),
		desk:     desk.New(db, hub, builtin, commands),
		console:  console.New(db, hub),
		sheet:    sheet.New(db, hub),
		review:   review.New(db, hub, gate, builtin),
		practice: practice.New(db, hub, gate, shifts, builtin),
		classes:  classes,
		editor:   editor.New(db, hub, gate, library, builtin),
		home:     home.New(db, hub, gate, classes, library, builtin, log),
	})}, nil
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
