package train

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// unseen is the aspect of a signal that is not yet in sight.
	unseen = -1
	// closeEnough is how near to a stopping place a standing train counts as being at it.
	closeEnough = 600 * foot
	// stopping is the speed below which a train counts as stopped, for a meet.
	stopping = 3 * mph
	// inching is how near to a place that must be reached exactly a train is brought at a walk.
	inching = 50 * foot
	// pauseAtRed is how long a train stands at a Stop-and-Proceed signal.
	pauseAtRed unit.Seconds = 30
)

// Engineman is what the man at the throttle knows.
type Engineman struct {
	// Run and Expect are what the last signal told him: the pace to keep, and the pace at the next signal.
	Run, Expect territory.Pace
	// Signal is the next one ahead, or None, and Seen its aspect.
	Signal territory.SignalID
	Seen   int
	// Passed is the last signal that he went by.
	Passed territory.SignalID
	// MayPass is true if he may go by Signal at red, at restricted speed.
	MayPass bool
	// KeepsMain is true if he has been told to go by Signal on the main track, and not into his yard.
	KeepsMain bool
	// Authority lists the signals that the dispatcher has told him to pass at Stop.
	Authority []territory.SignalID
	// Authorized is true from his doing so until the next signal.
	Authorized bool
	// Braking is true while he is slowing for something ahead.
	Braking bool
	// Unsignaled is true from his passing a controlled signal at Stop, for any reason, until he passes one that is not.
	Unsignaled bool
	// Hidden says why the track circuits may have lost sight of his direction since the last controlled signal.
	Hidden string
	// Overran is true from his passing a red signal until he is told to go on.
	Overran bool
	// WorkUntil is when his work at this station will be done, or 0.
	WorkUntil unit.Seconds
}

// drive is one second of an engineman's work.
func (f *Fleet) drive(t *Train) {
	if f.inSight(t) {
		if seen := f.ground.Reads(t.Engineman.Signal); seen != t.Engineman.Seen {
			t.Engineman.Seen = seen
			f.plan(t)
		}
	}
	if t.Speed == 0 {
		f.stand(t)
	}
	want := min(max(t.Plan.Ceiling-t.Speed, -t.Plan.Gentle), briskest)
	braking := false
	slowFor := func(target Target) {
		limit, brakes := t.toward(target)
		want, braking = min(want, limit), braking || brakes
	}
	if t.Head >= t.Plan.WaryAt {
		for _, target := range t.Plan.Targets {
			slowFor(target)
		}
	}
	if len(f.Hazards) > 0 || f.crowded(t) {
		slowFor(f.lookOut(t))
	}
	t.Engineman.Braking = braking
	switch {
	case t.Engineman.Overran || t.Ailment&Parted != 0:
		want = -never
	case t.Held || t.Engineman.WorkUntil != 0 || t.Disabled() || t.Crew.Waiting || t.Crew.Flagging || f.Now < t.Crew.BusyUntil:
		want = min(want, -t.Plan.Service*3/4)
	}
	if t.Speed < stopping && want <= 0 && t.Departed && t.Engineman.WorkUntil == 0 && t.Plan.StopAt-t.Head >= closeEnough {
		t.Checked = Mark{true, t.place(t.Head)}
	}
	t.run(want)
}

// inSight reports whether the engineman can read the next signal. If he has stopped for one that a curve or fog still
// hides, the brakeman walks up to it.
func (f *Fleet) inSight(t *Train) bool {
	id := t.Engineman.Signal
	return t.Head >= t.Plan.SightAt || t.Speed == 0 && id != territory.None && t.along(f.t.Signals[id].At)-t.Head < closeEnough+standOff
}

// toward returns the most acceleration that lets the train meet a target, and whether that takes the brake.
func (t *Train) toward(target Target) (limit Micro, braking bool) {
	v, room := t.Speed, min(target.At-t.Head, farthestLook)
	// The brakes come on gradually, which costs about half their build-up at full speed.
	delay := v * (t.body.buildUp/2 + 1)
	if target.Exact && room > inching && room < delay+closeEnough && v < 2*stopping {
		return min(stopping-v, briskest/4), false
	}
	if v <= target.Speed {
		if room < delay+closeEnough {
			return target.Speed - v, false
		}
		return never, false
	}
	if room <= 0 {
		return min(target.Speed-v, -t.Plan.Gentle), true
	}
	excess := v*v - target.Speed*target.Speed
	if excess >= 2*t.Plan.Gentle*(room-delay) || (t.Engineman.Braking && excess >= t.Plan.Gentle*room) {
		return -excess/(2*room) - 1, true
	}
	return never, false
}

// stand is what an engineman does while his train is stopped: station work, and his pause at a permissive signal.
func (f *Fleet) stand(t *Train) {
	e := &t.Engineman
	switch {
	case e.WorkUntil != 0 && f.Now >= e.WorkUntil:
		if t.Stops[0].Final {
			f.arrive(t)
			return
		}
		done := t.Stops[0]
		e.WorkUntil, t.Stops, t.StandingSince = 0, t.Stops[1:], f.Now
		t.Helpers, t.Tons = max(0, t.Helpers+done.Helpers), cmp.Or(done.Tons, t.Tons)
		f.tell(t, Worked, int32(done.Station))
		f.Refit(t)
	case e.WorkUntil == 0 && t.Plan.StopAt-t.Head < closeEnough:
		if e.WorkUntil = max(f.Now+t.Stops[0].Dwell, t.Stops[0].Leave, f.Now+1); t.Stops[0].Spur != "" {
			e.WorkUntil = UntilTold
		}
		t.Worked = Mark{true, t.place(t.Head)}
	}
	if !e.MayPass && f.AtRed(t) && f.t.Practice.Aspects[e.Seen].Plate && f.Now-t.StandingSince >= pauseAtRed {
		e.MayPass = true
		f.plan(t)
	}
}

// AtRed reports whether a train is standing at a signal that it may not pass.
func (f *Fleet) AtRed(t *Train) bool {
	e := &t.Engineman
	return t.Speed == 0 && e.Seen != unseen && f.paceAt(t) == territory.PaceStop &&
		t.along(f.t.Signals[e.Signal].At)-t.Head < closeEnough+standOff
}

// paceAt returns how fast the engineman believes that he may pass the next signal.
func (f *Fleet) paceAt(t *Train) territory.Pace {
	e := &t.Engineman
	switch {
	case t.Ailment&Careless != 0 && t.Speed > 0 && f.t.Signals[e.Signal].Controlled():
		return max(f.t.Practice.Aspects[f.ground.Reads(e.Signal)].Pass, territory.PaceRestricted)
	case e.Seen != unseen && e.MayPass:
		return max(f.t.Practice.Aspects[e.Seen].Pass, territory.PaceRestricted)
	case e.Seen != unseen:
		return f.t.Practice.Aspects[e.Seen].Pass
	case f.t.Signals[e.Signal].Extra:
		// It shows no worse than the signal before it did.
		return territory.PaceMaximum
	}
	return e.Expect
}

// pass takes in the signal that the engine is going by.
func (f *Fleet) pass(t *Train, id territory.SignalID) {
	e, aspect := &t.Engineman, &f.t.Practice.Aspects[f.ground.Reads(id)]
	if aspect.Pass == territory.PaceStop && !e.MayPass {
		e.Overran = true
		f.tell(t, Overran, int32(id))
	}
	if f.t.Signals[id].Controlled() {
		e.Unsignaled, e.Hidden = aspect.Pass == territory.PaceStop && !aspect.Throw, ""
	}
	e.Passed, e.Authorized = id, slices.Contains(e.Authority, id)
	e.Authority = slices.DeleteFunc(e.Authority, func(given territory.SignalID) bool { return given == id })
	if signal := &f.t.Signals[id]; t.Doubling && signal.Controlled() && f.t.Stretches[signal.Stretch].Kind == territory.Block {
		t.Doubling, t.MoreCuts = false, 0
		t.body = f.bodyOf(t)
	}
	e.Run, e.Expect, e.Seen, e.MayPass, e.KeepsMain = aspect.Run, aspect.Next, unseen, false, false
	if f.t.Signals[id].SetBack == 0 {
		f.tell(t, Passed, int32(id))
	}
	if !t.Departed && !t.Yarded {
		t.Departed = true
		f.tell(t, Departed, int32(id))
	}
}
