package live

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"maps"
	"path/filepath"
	"reflect"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// disk is a real store that counts what is asked of it, and can be made to fail.
type disk struct {
	*store.Store
	full, unreadable atomic.Bool
	loads, snapshots atomic.Int32
}

var errDisk = errors.New("the disk has failed")

func (d *disk) Resume(ctx context.Context, id string) (*training.Shift, error) {
	if d.unreadable.Load() {
		return nil, errDisk
	}
	d.loads.Add(1)
	return d.Store.Resume(ctx, id)
}

func (d *disk) Save(ctx context.Context, id string, shift *training.Shift, records training.Records) error {
	if d.full.Load() {
		return errDisk
	}
	return d.Store.Save(ctx, id, shift, records)
}

func (d *disk) Checkpoint(ctx context.Context, id string, shift *training.Shift, records training.Records) error {
	if d.full.Load() {
		return errDisk
	}
	d.snapshots.Add(1)
	return d.Store.Checkpoint(ctx, id, shift, records)
}

// rig is a hub with one stored shift.
type rig struct {
	*testing.T
	disk *disk
	hub  *Hub
	id   string
}

// withRig runs a test on a make-believe wall clock, which moves only when every goroutine is waiting.
func withRig(t *testing.T, test func(*rig)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "highball.db"))
		r := &rig{T: t, disk: &disk{Store: db}}
		r.must(err)
		r.hub = NewHub(r.disk, slog.New(slog.DiscardHandler), nil)
		defer func() {
			_ = r.hub.Close()
			r.must(db.Close())
		}()
		r.id = r.addShift()
		test(r)
	})
}

func (r *rig) must(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r *rig) addShift() string {
	r.Helper()
	scenario, err := training.BuiltinScenario("waynoka-canadian")
	r.must(err)
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1})
	r.must(err)
	id, err := r.disk.Create(r.Context(), shift, "")
	r.must(err)
	return id
}

func (r *rig) sleep(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

// script gives commands as the API does.
func (r *rig) script(lines ...string) {
	r.Helper()
	for _, line := range lines {
		_, err := r.hub.Do(r.Context(), r.id, training.Instructor, line)
		r.must(err)
	}
}

func (r *rig) clock() (clock Clock) {
	r.Helper()
	r.must(r.hub.Read(r.Context(), r.id, func(shift *training.Shift) { clock = ClockOf(shift) }))
	return clock
}

func (r *rig) saved() unit.Seconds {
	r.Helper()
	summary, err := r.disk.Shift(r.Context(), r.id)
	r.must(err)
	return summary.Saved
}

// tab keeps a picture of the machine from a watcher's messages, as the browser does.
type tab struct {
	*Watcher
	rig *rig
	picture
	diffs, bells int
	rings        []string
	answers      []received
	closed       bool
}

type picture struct {
	Clock
	N     int64
	Ended string
	Face  panel.Face
	standing
	Notices []notice
}

type received struct {
	picture
	Type         string
	Bells        int
	Rings        []string
	ID, Seq      int64
	Reply, Error string
}

func (r *rig) openTab(seat training.Seat) *tab {
	r.Helper()
	w, err := r.hub.Watch(r.Context(), r.id, seat)
	r.must(err)
	t := &tab{Watcher: w, rig: r}
	t.read()
	return t
}

// enter sends commands up the feed, and reads what comes of each.
func (t *tab) enter(lines ...string) {
	t.rig.Helper()
	for _, line := range lines {
		t.rig.must(t.Receive(t.rig.Context(), encode(commandMessage{"command", int64(len(t.answers) + 1), line})))
		t.read()
	}
}

// watch lets time pass, reading as it goes.
func (t *tab) watch(d time.Duration) {
	t.rig.Helper()
	for range d / time.Second {
		t.rig.sleep(time.Second)
		t.read()
	}
}

// read takes in every message that is waiting.
func (t *tab) read() {
	t.rig.Helper()
	for !t.closed {
		select {
		case text, open := <-t.Messages():
			if t.closed = !open; open {
				var m received
				t.rig.must(json.Unmarshal(text, &m))
				t.apply(m)
			}
		default:
			return
		}
	}
}

func (t *tab) apply(m received) {
	t.rig.Helper()
	switch m.Type {
	case "snapshot":
		t.picture = m.picture
	case "diff":
		if m.N != t.N+1 {
			t.rig.Fatalf("difference %d follows %d", m.N, t.N)
		}
		t.N, t.Clock = m.N, m.Clock
		t.Ended += m.Ended
		maps.Copy(t.Face, m.Face)
		maps.DeleteFunc(t.Face, func(_, state string) bool { return state == panel.Dark })
		t.replace(m.standing)
		t.Notices = append(t.Notices, m.Notices...)
		t.diffs++
		t.bells += m.Bells
		t.rings = append(t.rings, m.Rings...)
	default:
		t.answers = append(t.answers, m)
	}
}

// replace takes each part that a difference carries, and fails the test if that part had not changed.
func (t *tab) replace(changes standing) {
	t.rig.Helper()
	held := reflect.ValueOf(&t.standing).Elem()
	for field, part := range reflect.ValueOf(changes).Fields() {
		if part.IsNil() {
			continue
		}
		was := held.FieldByIndex(field.Index)
		if reflect.DeepEqual(was.Interface(), part.Interface()) {
			t.rig.Errorf("%s was sent again unchanged", field.Name)
		}
		was.Set(part)
	}
}
