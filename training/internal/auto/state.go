package auto

import (
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// State is everything that a Dispatcher remembers between turns.
type State struct {
	Trains  []*Progress
	Tickets int
	// Moved is when a train last passed a signal or was given one.
	Moved    unit.Seconds
	Troubles []*trouble
	Heard    []phone.Message
	Works    []work
	Rails    []rail
	// Watches runs parallel to the territory's special works.
	Watches []watch
	// Operators lists the control points that a man is working on the spot.
	Operators []territory.ControlPointID
	// Unconfirmed lists how crews have lined switches that do not yet indicate so. Their columns may be frozen.
	Unconfirmed []territory.Setting
	// Unanswered lists how he has coded switches whose lamps have not stirred since. They may have gone over unseen.
	Unanswered []territory.Setting
	// LitSince gives, for each section, when its lamp was first seen lit with no train to account for it, or 0.
	LitSince []unit.Seconds
	// Asked has a bit for each way that each column has been coded since a train was last seen to use its signal.
	Asked []uint8
}

// Progress is what the dispatcher believes of one train.
type Progress struct {
	ID string
	// Stretch is where its head is, or None before it comes on to the line. Since is when it got there.
	Stretch territory.StretchID
	Since   unit.Seconds
	// Tagged is where its tag last was.
	Tagged territory.StretchID
	// Ahead are the routes that it has been given and has yet to pass.
	Ahead []given
	// Behind are the routes that it has passed, for as long as its rear may still be on them.
	Behind []territory.RouteID
	// Ticket orders the trains by when they were given the track at the end of their routes.
	Ticket int
	// Base is when it would have had to start, to reach the end of its routes when it will with no loss on the way.
	Base unit.Seconds
	// Started is true once it has been given a route, or if it was first seen running.
	Started, Detained, Overran, Helped bool
	// Unseen is true if its last move was learned by telephone, and not from the lamps.
	Unseen bool
	// Wanting is when it was first refused its next route, and AskAt when the plan is next worth asking about that.
	Wanting, AskAt unit.Seconds
	// Doubting is when it was first refused one for nothing but a lamp that no train accounts for.
	Doubting unit.Seconds
	// HeldUntil is when its crew expect to be moving again. AskedAt is when they were last rung, and HeardAt when they
	// last said where they were, which was at Head.
	HeldUntil, AskedAt, HeardAt unit.Seconds
	Head                        unit.Feet
	// Talk is the talking past of the signal that it is at, and Passing those that its rear has yet to get by.
	Talk    *talk
	Passing []*talk
	// ForRail is true while it has been told to wait for a broken rail.
	ForRail bool
	// LetOut is when it was told to come out of a spur, until it has, and OutAt when it should have. WeighAt is when
	// letting it out is next worth weighing. KeptIn is true once it has tried in vain.
	LetOut, OutAt, WeighAt unit.Seconds
	KeptIn                 bool
}

// given is a route that a train has been given.
type given struct {
	Route territory.RouteID
	// Expect is when the train should pass its signal, and Late how far that has been put back for want of news.
	Expect unit.Seconds
	Late   unit.Seconds
	// Tries counts the codes sent since it was last seen clear. Seen is when that was, or the last code was sent.
	Tries   int
	Seen    unit.Seconds
	Cleared bool
	// Partly is true while only the switches in other columns have been coded.
	Partly bool
	// ClearedAt is when it last came clear.
	ClearedAt unit.Seconds
}
