package debriefform

import (
	"encoding/json"
	"time"
)

type moment struct {
	At    int32 // Seconds
	Clock time.Time
}

// writtenMoment has the clock as Unix time, since a shift may run on past the last year that a date in JSON can hold.
// A moment that never came has no clock.
type writtenMoment struct {
	At    int32  `json:",omitempty"`
	Clock *int64 `json:",omitempty"`
}

func (m moment) MarshalJSON() ([]byte, error) {
	written := writtenMoment{At: m.At}
	if !m.Clock.IsZero() {
		written.Clock = new(m.Clock.Unix())
	}
	return json.Marshal(written)
}

func (m *moment) UnmarshalJSON(text []byte) error {
	var written writtenMoment
	if err := json.Unmarshal(text, &written); err != nil {
		return err
	}
	*m = moment{At: written.At}
	if written.Clock != nil {
		m.Clock = time.Unix(*written.Clock, 0).UTC()
	}
	return nil
}
