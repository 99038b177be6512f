package live

import (
	"time"

	"github.com/highball/highball/training"
)

const (
	// minTick is the least time between ticks. A fast clock takes several steps in each.
	minTick = 100 * time.Millisecond
	// maxBacklog is the most lost time that is made up. After a longer stall, as when a laptop sleeps, the railroad
	// has simply waited.
	maxBacklog = 2 * time.Second
	// longestTick lets commands and a shutdown in, however slow the steps are.
	longestTick = 500 * time.Millisecond
)

// pace turns wall time into steps. The step is always one second; speed only changes how often it is taken.
type pace struct {
	// speed is 0 while the clock stands.
	speed int
	// stepDue moves on by whole intervals, so lateness never adds up.
	stepDue  time.Time
	lastTick time.Time
}

func clockSpeed(shift *training.Shift) int {
	if _, ended := shift.Ended(); ended || shift.Paused() {
		return 0
	}
	return shift.Speed()
}

// follow takes up any change in the shift's clock.
func (p *pace) follow(shift *training.Shift) {
	speed := clockSpeed(shift)
	if speed == p.speed {
		return
	}
	p.speed = speed
	if speed > 0 {
		p.stepDue = time.Now().Add(p.interval())
	}
}

func (p *pace) interval() time.Duration { return time.Second / time.Duration(p.speed) }

// next returns the time of the next tick, if the clock is running.
func (p *pace) next() (at time.Time, running bool) {
	if earliest := p.lastTick.Add(minTick); earliest.After(p.stepDue) {
		return earliest, p.speed > 0
	}
	return p.stepDue, p.speed > 0
}

// catchUp takes the steps that have fallen due, and returns any time that is too far back to be made up.
func (p *pace) catchUp(shift *training.Shift) (lost time.Duration) {
	now := time.Now()
	p.lastTick = now
	if oldest := now.Add(-maxBacklog); p.speed > 0 && p.stepDue.Before(oldest) {
		lost, p.stepDue = oldest.Sub(p.stepDue), oldest
	}
	for p.speed > 0 && !p.stepDue.After(now) && time.Since(now) < longestTick {
		shift.Step()
		p.stepDue = p.stepDue.Add(p.interval())
		p.follow(shift)
	}
	return lost
}
