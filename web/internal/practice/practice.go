package practice

import (
	"cmp"
	"math/rand/v2"
	"net/http"
	"strconv"
	"strings"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

const (
	firstScenario = "first-meet"
	// practiceSeeds keeps a seed short enough to read out to someone who wants the same day.
	practiceSeeds = 1_000_000
)

func drawSeed() int64 { return 1 + rand.Int64N(practiceSeeds) } //nolint:gosec // Nobody gains by foreseeing one.

// Start begins a practice shift from the home page's form, and seats the caller at it.
func (h *Handlers) Start(w http.ResponseWriter, r *http.Request) error {
	if !h.gate.MayPractice(r) {
		return refusal.New(refusal.Forbidden, "practice is not open at this address; ask your instructor for a link to a shift")
	}
	if err := r.ParseForm(); err != nil {
		return reply.Unreadable(err)
	}
	order := newshift.Order{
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
			return refusal.New(refusal.Invalid, "the seed must be a whole number, not %q", text)
		}
	}
	if err := checkNotGivenAway(h.builtin.Scenario(order.Scenario), r.PostForm); err != nil {
		return err
	}
	id, err := h.shifts.Open(r, order)
	if err != nil {
		return err
	}
	if _, err := h.gate.SeatDispatcher(w, r, id); err != nil {
		return err
	}
	if order.Automatic {
		for _, line := range [...]string{"speed 30", "resume"} {
			if _, err := h.hub.Do(r.Context(), id, training.Dispatcher, line); err != nil {
				return err
			}
		}
	}
	http.Redirect(w, r, pages.DeskPath(id), http.StatusSeeOther)
	return nil
}
