package scenario

import (
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

// readEnds reads where a run begins and ends, and works out its direction.
func (r *reader) readEnds(v yamlfile.Value, b *Train) {
	t := r.Territory
	b.From, b.FromBranch = r.end(v.Need("from"))
	b.To, b.Branch = r.end(v.Need("to"))
	if b.To > b.From {
		b.Direction = unit.East
	}
	switch {
	case v.Faults() > r.faults:
		return
	case b.To != b.From:
	case b.FromBranch == b.Branch:
		v.Need("to").Fail("the train starts and ends at %s; send it somewhere", b.Destination(t))
		return
	case t.Stations[b.To].SidingFeet == 0:
		v.Need("to").Fail("%s has no siding for the train to stand in; send it farther", t.Stations[b.To].Name)
		return
	case t.BranchTrack(b.FromBranch, unit.East, true) != territory.None || t.BranchTrack(b.Branch, unit.East, false) != territory.None:
		b.Direction = unit.East
	}
	if b.FromBranch != "" && t.BranchTrack(b.FromBranch, b.Direction, true) == territory.None {
		v.Need("from").Fail("a train from %s comes onto the line %sward, away from %s; send it the other way", b.FromBranch, b.Direction.Opposite(), b.Destination(t))
	}
	if b.Branch != "" && t.BranchTrack(b.Branch, b.Direction, false) == territory.None {
		v.Need("to").Fail("only %sward trains can turn off for %s; start this one on the other side of %s", b.Direction.Opposite(), b.Branch, t.Stations[b.To].Name)
	}
}

// end reads the name of a station, or of a branch line and so of the station at which that joins.
func (r *reader) end(v yamlfile.Value) (territory.StationID, string) {
	if station, branch, found := r.Territory.FindBranch(strings.Join(strings.Fields(v.Text("")), " ")); found {
		return station, branch
	}
	return r.station(v), ""
}
