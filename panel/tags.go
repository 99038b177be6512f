package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// Train is what the office is told of a train when it is given a tag.
type Train struct {
	ID        string
	Class     unit.Class
	Direction unit.Direction
	// Track is where its head is, and Place where on that track, as near as is known.
	Track territory.StretchID
	Place unit.Feet
}

// tag is a train's token. Panel.Tags holds them in the order that they came onto their tracks.
type tag struct {
	Train     string
	Class     unit.Class
	Direction unit.Direction
	Track     territory.StretchID
}

// Tag puts a train's tag on the diagram, or moves it there.
func (p *Panel) Tag(train Train) {
	p.dropPassages(train.ID)
	t := p.findTag(train.ID)
	if t == nil {
		t = &tag{Train: train.ID}
	}
	t.Class, t.Direction = train.Class, train.Direction
	p.moveTag(t, train.Track)
	// A tag goes ahead of any whose train was last seen farther back.
	at := len(p.state.Tags) - 1
	for i, other := range slices.Backward(p.state.Tags[:at]) {
		if other.Track == t.Track && other.Direction == t.Direction && (p.lastPlace(other.Train)-train.Place)*t.Direction.Sign() < 0 {
			at = i
		}
	}
	if behind := p.state.Tags[at]; behind != t {
		p.changed(TagMoved, t.Train, p.describeTag(t, behind.Train))
	}
	p.state.Tags = slices.Insert(p.state.Tags[:len(p.state.Tags)-1], at, t)
	p.beginRun(train)
}

// TagOf returns the track that a train's tag is on and the way that it points, if it has one.
func (p *Panel) TagOf(train string) (territory.StretchID, unit.Direction, bool) {
	if t := p.findTag(train); t != nil {
		return t.Track, t.Direction, true
	}
	return territory.None, unit.Neither, false
}

// HasTag reports whether any tag on a track points one way.
func (p *Panel) HasTag(track territory.StretchID, d unit.Direction) bool {
	return p.leadingTag(track, d) != nil
}

// LastSeen returns when and where the office last knew a tagged train to be.
func (p *Panel) LastSeen(train string) Point {
	points := p.findRun(p.findTag(train).Train).Points
	return points[len(points)-1]
}

// Untag takes a train's tag off the diagram.
func (p *Panel) Untag(train string) error {
	t := p.findTag(train)
	if t == nil {
		return fmt.Errorf("there is no tag for %q on the diagram", train)
	}
	p.dropPassages(t.Train)
	p.liftTag(t)
	return nil
}

// Arrive tells the office that a train's run is over. Its tag comes off once the lamps have seen it out.
func (p *Panel) Arrive(train string) {
	t := p.findTag(train)
	if t == nil {
		return
	}
	if i := slices.IndexFunc(p.Passages, func(o *passage) bool { return o.Train == t.Train }); i >= 0 {
		p.Passages[i].Last = true
		return
	}
	p.plot(t.Train, p.lastPlace(t.Train))
	p.liftTag(t)
}

func (p *Panel) findTag(train string) *tag {
	// A name is nearly always given as it is spelled, which is much quicker to compare.
	if i := slices.IndexFunc(p.state.Tags, func(t *tag) bool { return t.Train == train }); i >= 0 {
		return p.state.Tags[i]
	}
	for _, t := range p.state.Tags {
		if strings.EqualFold(t.Train, train) {
			return t
		}
	}
	return nil
}

// moveTag puts a tag on a track, behind any that are there.
func (p *Panel) moveTag(t *tag, to territory.StretchID) {
	t.Track = to
	p.state.Tags = append(slices.DeleteFunc(p.state.Tags, func(other *tag) bool { return other == t }), t)
	p.changed(TagMoved, t.Train, p.describeTag(t, ""))
}

func (p *Panel) describeTag(t *tag, aheadOf string) string {
	return event.Tag{Track: p.t.Stretches[t.Track].Name, Direction: t.Direction.String(), Class: t.Class, AheadOf: aheadOf}.Value()
}

func (p *Panel) liftTag(t *tag) {
	p.state.Tags = slices.DeleteFunc(p.state.Tags, func(other *tag) bool { return other == t })
	p.changed(TagMoved, t.Train, "")
}

// leadingTag returns the tag of the train that would be first out of a stretch in a direction, or nil.
func (p *Panel) leadingTag(from territory.StretchID, d unit.Direction) *tag {
	for _, t := range p.state.Tags {
		if t.Track == from && t.Direction == d {
			return t
		}
	}
	return nil
}

// Tags returns the tags on the diagram. Those on one track run west to east.
func (p *Panel) Tags() []Tag {
	type placed struct {
		*tag

		order unit.Feet
	}
	all := make([]placed, len(p.state.Tags))
	for i, t := range p.state.Tags {
		// The first onto a track has gone farthest along it.
		all[i] = placed{t, -unit.Feet(i) * t.Direction.Sign()}
	}
	slices.SortFunc(all, func(a, b placed) int { return cmp.Or(cmp.Compare(a.Track, b.Track), cmp.Compare(a.order, b.order)) })
	tags := make([]Tag, len(all))
	for i, t := range all {
		tags[i] = Tag{Train: t.Train, Label: TrainLabel(t.Train), Class: t.Class,
			Direction: t.Direction.String(), Track: p.t.Stretches[t.Track].Name}
	}
	return tags
}
