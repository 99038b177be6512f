package branching

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/webtest"
)

// twoTries is a shift and its branch, both running, as a store and a hub.
type twoTries struct {
	Store
	Hub
	running          *training.Shift
	attended, paused []string
}

func (*twoTries) Shift(_ context.Context, id string) (store.Summary, error) {
	return store.Summary{ID: id}, nil
}

func (*twoTries) Family(context.Context, string) ([]store.Summary, error) {
	return []store.Summary{{ID: "new", Parent: "old"}, {ID: "old"}}, nil
}

func (f *twoTries) Peek(_ context.Context, id string, look func(*training.Shift, []training.Seat)) error {
	connected := []training.Seat{training.Instructor}
	if slices.Contains(f.attended, id) {
		connected = append(connected, training.Dispatcher)
	}
	look(f.running, connected)
	return nil
}

func (f *twoTries) Do(_ context.Context, id string, _ training.Seat, line string) (training.Command, error) {
	if line == "pause" {
		f.paused = append(f.paused, id)
	}
	return training.Command{}, nil
}

func TestATryThatIsLeftIsPaused(t *testing.T) {
	running := webtest.NewHub(t).Shift
	_, err := running.Do(training.Instructor, "resume")
	webtest.Must(t, err)
	for _, c := range []struct{ attended, seated, want string }{
		{"", "", "old"},
		{"new", "", "old"},
		{"old", "", "new"},
		{"old new", "", ""},
		{"old new", "new", "old"},
	} {
		tries := &twoTries{running: running, attended: strings.Fields(c.attended)}
		New(tries, tries, nil, nil, nil, nil).PauseLeftTries(t.Context(), "old", c.seated)
		if got := strings.Join(tries.paused, " "); got != c.want {
			t.Errorf("%+v paused %q", c, got)
		}
	}
}
