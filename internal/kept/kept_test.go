package kept

import (
	"cmp"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestAListOnlyGrows(t *testing.T) {
	const withdrawn = "removed: a = 1 # never built\n"
	for name, c := range map[string]struct {
		list, today    string
		add, removable bool
		fault, after   string
	}{
		"the same":            {list: "a = 1\r\nb\r\n", today: "b,a = 1"},
		"a new entry":         {list: "b\n", today: "a,b", fault: "-add:\n\ta"},
		"added":               {list: "b\n", today: "a,a,b", add: true, after: "a\nb\n"},
		"gone while adding":   {list: "a\n", today: "b", add: true, fault: `"a" is gone`, after: "a\nb\n"},
		"another value":       {list: "a = 1\n", today: "a = 2", add: true, fault: `has become "a = 2"`},
		"withdrawn":           {list: withdrawn + "b\n", today: "b", removable: true},
		"not removable":       {list: withdrawn + "b\n", today: "b", fault: "cannot be removed"},
		"withdrawn, no cause": {list: "removed: a\nb\n", today: "b", removable: true, fault: "no reason"},
		"renumbered":          {list: withdrawn, today: "a = 2", add: true, removable: true, fault: `still "a = 2"`},
	} {
		t.Run(name, func(t *testing.T) {
			l := list{filepath.Join(t.TempDir(), "list.txt"), c.removable}
			if err := os.WriteFile(l.path, []byte(c.list), 0o600); err != nil {
				t.Fatal(err)
			}
			err := l.check(strings.Split(c.today, ","), c.add)
			if (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault) {
				t.Errorf("got %v, want %q", err, c.fault)
			}
			if after, err := os.ReadFile(l.path); err != nil || string(after) != cmp.Or(c.after, c.list) {
				t.Errorf("the list is %q, %v", after, err)
			}
		})
	}
}

func TestJSONListsWhatIsEncoded(t *testing.T) {
	type clock struct{ Paused bool }
	type message struct {
		clock
		Face   map[string][]*int8 `json:"face,omitempty"`
		At     time.Time          `json:"at,omitzero"`
		Secret string             `json:"-"`
	}
	want := []string{"m.Paused = bool", "m.Paused is always there", "m.face.*[] = integer", "m.at = encodes itself"}
	if got := JSON("m", reflect.TypeOf(message{clock: clock{}})); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
