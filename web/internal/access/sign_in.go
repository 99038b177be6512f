package access

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

const (
	// signInCookie holds a token that stands for the key. The browser drops it when it closes, unless it restores
	// its tabs, so the store also ends a sign-in that is idle.
	signInCookie = "highball_instructor"
	// signInLife ends a sign-in that is never idle.
	signInLife = 7 * 24 * time.Hour
)

// signIn is a browser's standing as the instructor. A nil one is that of a request that came with none.
type signIn struct {
	store      SignIns
	log        *slog.Logger
	key, token string
}

type signInHeld struct{}

// signInOf returns the sign-in that was good when a request came, or nil.
func signInOf(ctx context.Context) *signIn {
	in, _ := ctx.Value(signInHeld{}).(*signIn)
	return in
}

// findSignIn returns nil for a token that does not stand for the key.
func (g *Gate) findSignIn(ctx context.Context, token string) (in *signIn, err error) {
	key := g.key.digest.secret()
	found, err := g.store.SignedIn(ctx, key, token)
	if found {
		in = &signIn{g.store, g.log, key, token}
	}
	return in, err
}

// UseSignIn puts off the end of a request's sign-in. Failing to is no reason to refuse the request:
// on a full disk, reading still works.
func UseSignIn(ctx context.Context) {
	in := signInOf(ctx)
	if in == nil {
		return
	}
	if err := in.store.UseSignIn(ctx, in.key, in.token); err != nil {
		in.log.Debug("the use of a sign-in was not noted", "error", err)
	}
}

// SignInHasEnded reports whether a request came with a sign-in that has since ended.
func SignInHasEnded(ctx context.Context) bool {
	in := signInOf(ctx)
	if in == nil {
		return false
	}
	found, err := in.store.SignedIn(ctx, in.key, in.token)
	return err == nil && !found
}

// OwnSeat makes a seat for the caller to sit in, and returns its token. One that a sign-in gives ends with it.
func (g *Gate) OwnSeat(ctx context.Context, id string, role training.Seat) (string, error) {
	if in := signInOf(ctx); in != nil {
		return g.store.LendSeat(ctx, id, role, in.key, in.token)
	}
	tokens, err := g.store.AddSeats(ctx, id, role)
	return tokens[role], err
}

// SignIn signs a browser in and sends it home, if it has given the key.
func (g *Gate) SignIn(w http.ResponseWriter, r *http.Request, key string) error {
	// A key that is pasted often brings a space along.
	if !g.key.digest.matches(key) {
		key = strings.TrimSpace(key)
	}
	right, answered := g.key.try(r, key)
	if !answered {
		return tooManyKeys(w)
	}
	if right {
		return g.admitInstructor(w, r)
	}
	return refusal.New(refusal.Unauthorized, "that is not this server's key")
}

func (g *Gate) admitInstructor(w http.ResponseWriter, r *http.Request) error {
	if err := g.endSignIn(r); err != nil {
		return err
	}
	token, err := g.store.SignIn(r.Context(), g.key.digest.secret(), time.Now().Add(signInLife))
	if err != nil {
		return err
	}
	g.log.Info("instructor signed in", "from", AddressOf(r).Addr())
	setCookie(w, r, signInCookie, token, "/", 0)
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}

// endSignIn makes the browser's sign-in and its seats worthless, even to someone who has copied them.
func (g *Gate) endSignIn(r *http.Request) error {
	in := signInOf(r.Context())
	if in == nil {
		return nil
	}
	if err := g.store.SignOut(r.Context(), in.key, in.token); err != nil {
		return err
	}
	g.sockets.RecheckSeats()
	return nil
}

// ByKeyFirst is for the instructor's own pages. An instructor who has tried a trainee's link in this browser gives that
// seat up, since its cookie would otherwise speak for the page's socket.
func ByKeyFirst(h SeatedHandler) SeatedHandler {
	return func(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
		if seat.Role != training.Instructor && HoldsKey(r) {
			dropSeatCookie(w, r, seat.Shift)
			seat.Role = training.Instructor
		}
		return h(w, r, seat)
	}
}

// SignOut leaves a shared computer for the next person: it takes back the key, every seat, and the trainee's name.
func (g *Gate) SignOut(w http.ResponseWriter, r *http.Request) error {
	for _, token := range rememberedTokens(r) {
		if seat, err := g.store.Seat(r.Context(), token); err == nil {
			dropSeatCookie(w, r, seat.Shift)
		}
	}
	g.sockets.Dismiss(BrowserSecret(r))
	setCookie(w, r, browserCookie, forgotten, "/", seatLife)
	setCookie(w, r, rememberedCookie, "", "/", expired)
	setCookie(w, r, traineeCookie, "", "/course", expired)
	setCookie(w, r, signInCookie, "", "/", expired)
	if err := g.endSignIn(r); err != nil {
		return err
	}
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}
