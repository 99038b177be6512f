package web

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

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

const (
	firstScenario = "first-meet"
	// practiceSeeds keeps a seed short enough to read out to someone who wants the same day.
	practiceSeeds = 1_000_000
)

func drawSeed() int64 { return 1 + rand.Int64N(practiceSeeds) } //nolint:gosec // Nobody gains by foreseeing one.

func (s *Server) mayPractice(r *http.Request) bool {
	return s.practice == PracticeOpen || s.practice == PracticeLocal && isLocal(r) || s.holdsKey(r)
}

// openShifts is the shifts that the caller may open with no seat. A practice is as private as its scenario, and stays so
// once that is deleted, because it is the public ones that are listed.
func (s *Server) openShifts(r *http.Request) store.Scope {
	scope := store.Scope{All: s.holdsKey(r), Practice: s.mayPractice(r)}
	for _, scenario := range slices.Concat(s.catalog.scenarios, s.catalog.lessons) {
		scope.Public = append(scope.Public, scenario.ID)
	}
	return scope
}

// isLocal looks at the Host as well as the peer, because another site can point its own name at 127.0.0.1, and then
// its pages count as the same origin. A proxy on this machine is a loopback peer too, but speaks for others.
func isLocal(r *http.Request) bool {
	if len(headerList(r, "Forwarded"))+len(headerList(r, "X-Forwarded-For")) > 0 {
		return false
	}
	peer, _, err := net.SplitHostPort(r.RemoteAddr)
	host := (&url.URL{Host: r.Host}).Hostname()
	return err == nil && isLoopback(peer) && (strings.EqualFold(host, "localhost") || isLoopback(host))
}

func isLoopback(host string) bool {
	addr, err := netip.ParseAddr(host)
	return err == nil && addr.IsLoopback()
}

func (s *Server) startPractice(w http.ResponseWriter, r *http.Request) error {
	if !s.mayPractice(r) {
		return refuse(http.StatusForbidden, "practice is not open at this address; ask your instructor for a link to a shift")
	}
	if err := r.ParseForm(); err != nil {
		return unreadable(err)
	}
	order := shiftOrder{
		Scenario:  cmp.Or(r.PostForm.Get("scenario"), firstScenario),
		Seed:      drawSeed(),
		Trainee:   r.PostForm.Get("trainee"),
		Lamps:     r.PostForm.Get("lamps"),
		Practice:  true,
		Start:     r.PostForm.Get("start"),
		Automatic: r.PostForm.Has("watch"),
	}
	if text := strings.TrimSpace(r.PostForm.Get("seed")); text != "" {
		var err error
		if order.Seed, err = strconv.ParseInt(text, 10, 64); err != nil {
			return refuse(http.StatusBadRequest, "the seed must be a whole number, not %q", text)
		}
	}
	if err := s.catalog.checkNotGivenAway(order.Scenario, r.PostForm); err != nil {
		return err
	}
	id, err := s.openShift(r, order)
	if err != nil {
		return err
	}
	if _, err := s.seatDispatcher(w, r, id); err != nil {
		return err
	}
	if order.Automatic {
		for _, line := range [...]string{"speed 30", "resume"} {
			if _, err := s.hub.Do(r.Context(), id, training.Dispatcher, line); err != nil {
				return err
			}
		}
	}
	http.Redirect(w, r, deskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}

// deskSeat is seatOf, except that a public practice shift gives a seat to anyone who may practice. That is how one
// opens from the home page in a browser that has no cookie for it.
func (s *Server) deskSeat(w http.ResponseWriter, r *http.Request) (store.Seat, error) {
	seat, refusal := s.seatOf(r)
	if !errors.Is(refusal, errNoSeat) || !s.mayPractice(r) {
		return seat, refusal
	}
	summary, err := s.store.Shift(r.Context(), chi.URLParam(r, "id"))
	if err != nil {
		return store.Seat{}, err
	}
	if !s.openShifts(r).Holds(summary) {
		return store.Seat{}, refusal
	}
	return s.seatDispatcher(w, r, summary.ID)
}

func (s *Server) seatDispatcher(w http.ResponseWriter, r *http.Request, id string) (store.Seat, error) {
	token, err := s.ownSeat(r.Context(), id, training.Dispatcher)
	if err != nil {
		return store.Seat{}, err
	}
	setSeatCookie(w, r, id, token)
	return store.Seat{Shift: id, Role: training.Dispatcher}, nil
}
