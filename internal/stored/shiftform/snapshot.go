package shiftform

import (
	"encoding/json"
	"fmt"

	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/stored"
)

// snapshotFormat is 2 since each part names a format of its own, which the first release would not have looked at.
const snapshotFormat = 2

// Snapshot is a shift's whole state, as the JSON of three forms.
type Snapshot struct{ Shift, Field, Panel json.RawMessage }

// Pack returns the snapshot as it is stored: JSON, compressed with gzip.
func (s Snapshot) Pack() []byte {
	// The encoder would read each part through again, and copy it.
	return gzipped.Pack(fmt.Appendf(nil, `{"Format":%d,"Shift":`, snapshotFormat), s.Shift, []byte(`,"Field":`), s.Field, []byte(`,"Panel":`), s.Panel, []byte("}"))
}

// Unpack reads what any release has packed.
func Unpack(packed []byte) (Snapshot, error) {
	var whole struct {
		Format int
		Snapshot
	}
	err := gzipped.Decode(packed, &whole)
	if whole.Format > snapshotFormat {
		err = stored.TooNew(whole.Format, snapshotFormat)
	}
	if err != nil {
		return Snapshot{}, fmt.Errorf("reading the snapshot: %w", err)
	}
	return whole.Snapshot, nil
}
