package live

import (
	"context"
	"hash/crc32"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

const (
	// saveEvery is the most wall time that a crash can take from a running shift. It takes no command.
	saveEvery = time.Second
	// snapshotEvery bounds how much has to be replayed to reach any moment.
	snapshotEvery = 15 * unit.Minute
)

// journal holds a shift's records on their way to the archive, and decides when a snapshot goes with them.
type journal struct {
	archive Archive
	id      string

	unsaved training.Records
	savedAt time.Time
	// saved is where the record ends, and snapshotted where the shift was last snapshotted or loaded.
	saved, snapshotted moment
	// periodsFrom is a little before the shift was loaded, by an amount of its own. A class's clocks run together, and
	// would otherwise all stall for a snapshot at once.
	periodsFrom unit.Seconds
}

// moment tells one state of a shift from another: only steps and commands change it.
type moment struct {
	at  unit.Seconds
	seq int64
}

func momentOf(shift *training.Shift) moment { return moment{shift.Now(), shift.LastSeq()} }

// resume returns the shift as the archive has it, and forgets whatever was unsaved.
func (j *journal) resume(ctx context.Context) (*training.Shift, error) {
	shift, err := j.archive.Resume(ctx, j.id)
	if err != nil {
		return nil, err
	}
	j.unsaved, j.savedAt = training.Records{}, time.Now()
	j.saved, j.snapshotted = momentOf(shift), momentOf(shift)
	j.periodsFrom = shift.Now() - unit.Seconds(crc32.ChecksumIEEE([]byte(j.id))%uint32(snapshotEvery/2))
	return shift, nil
}

func (j *journal) add(records training.Records) {
	j.unsaved.Commands = append(j.unsaved.Commands, records.Commands...)
	j.unsaved.Events = append(j.unsaved.Events, records.Events...)
	j.unsaved.OS = append(j.unsaved.OS, records.OS...)
}

// due reports whether the passing of time calls for a save. A clock that stands always stands on disk too.
func (j *journal) due(shift *training.Shift) bool {
	return momentOf(shift) != j.saved && (clockSpeed(shift) == 0 || time.Since(j.savedAt) >= saveEvery)
}

func (j *journal) save(ctx context.Context, shift *training.Shift) error {
	_, ended := shift.Ended()
	return j.write(ctx, shift, ended || j.period(shift.Now()) > j.period(j.snapshotted.at))
}

// period numbers the stretches between snapshots.
func (j *journal) period(at unit.Seconds) unit.Seconds { return (at - j.periodsFrom) / snapshotEvery }

// close ends the record with a snapshot, so that a later release need replay nothing. A shift that was only looked
// at writes nothing.
func (j *journal) close(ctx context.Context, shift *training.Shift) error {
	if momentOf(shift) == j.snapshotted {
		return nil
	}
	return j.write(ctx, shift, true)
}

func (j *journal) write(ctx context.Context, shift *training.Shift, withSnapshot bool) error {
	write := j.archive.Save
	if withSnapshot {
		write = j.archive.Checkpoint
	}
	if err := write(ctx, j.id, shift, j.unsaved); err != nil {
		return err
	}
	j.unsaved, j.savedAt, j.saved = training.Records{}, time.Now(), momentOf(shift)
	if withSnapshot {
		j.snapshotted = j.saved
	}
	return nil
}
