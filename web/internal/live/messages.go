package live

import (
	"encoding/json"
	"reflect"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// FormatTime writes a railroad time as the socket and the API do. It has no zone.
func FormatTime(t time.Time) string { return t.Format("2006-01-02T15:04:05") }

// Clock is the state of a shift's clock, as every snapshot and difference carries it.
type Clock struct {
	Time    string       `json:"time"`
	Seconds unit.Seconds `json:"seconds"`
	Paused  bool         `json:"paused"`
	Speed   int          `json:"speed"`
}

// ClockOf reads a shift's clock. One that has ended counts as paused.
func ClockOf(shift *training.Shift) Clock {
	return Clock{
		Time:    FormatTime(shift.Clock(shift.Now())),
		Seconds: shift.Now(),
		Paused:  clockSpeed(shift) == 0,
		Speed:   shift.Speed(),
	}
}

type snapshotMessage struct {
	Type string        `json:"type"`
	N    int64         `json:"n"`
	Seat training.Seat `json:"seat"`
	Clock
	standing
	Ended    string     `json:"ended"`
	Face     panel.Face `json:"face"`
	Notices  []notice   `json:"notices"`
	Skipping skipping   `json:"skipping,omitzero"`
}

type diffMessage struct {
	Type string `json:"type"`
	N    int64  `json:"n"`
	Clock
	Skipping skipping `json:"skipping,omitzero"`
	news
}

// skipping tells how a long skip is going. It is in every message while one is under way.
type skipping struct {
	Until   string `json:"until"`
	Percent int    `json:"percent"`
}

// news is all that a difference tells beyond the clock. Its zero value is no news.
type news struct {
	standing
	Ended   string     `json:"ended,omitempty"`
	Face    panel.Face `json:"face,omitempty"`
	Notices []notice   `json:"notices,omitempty"`
	Bells   int        `json:"bells,omitempty"`
	// Rings are the parties who rang the telephone.
	Rings []string `json:"rings,omitempty"`
}

func (n *news) isNone() bool { return reflect.ValueOf(n).Elem().IsZero() }

type notice struct {
	Time string `json:"time"`
	Text string `json:"text"`
	// From is who said it, if it was said on the telephone.
	From string `json:"from,omitempty"`
}

type commandMessage struct {
	Type    string `json:"type"`
	ID      int64  `json:"id"`
	Command string `json:"command"`
}

type ackMessage struct {
	Type  string `json:"type"`
	ID    int64  `json:"id"`
	Seq   int64  `json:"seq"`
	Reply string `json:"reply"`
}

type errorMessage struct {
	Type  string `json:"type"`
	ID    int64  `json:"id"`
	Error string `json:"error"`
}

// encode writes one of the messages above. They hold only strings, numbers and lists of them, which cannot fail.
func encode(message any) []byte {
	text, err := json.Marshal(message)
	if err != nil {
		panic(err)
	}
	return text
}
