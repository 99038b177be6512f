package coach

import "errors"

func (c *Coach) onlyWaits(step *Step) bool {
	if len(step.done) == 0 || step.Assessed {
		return false
	}
	face := c.panel.Face()
	next := step.nextMove(c.place.Given, face)
	if d := c.detourBefore(step, next, face); d != nil {
		return d.waits()
	}
	return next == len(step.moves)
}

// setPace holds the railroad still while the dispatcher reads or works, so that a slow reader has the same lesson as a
// quick one, and hurries it while the step only waits.
func (c *Coach) setPace(step *Step, waiting bool) {
	c.place.Waiting = waiting
	c.clock.SetPaused(!waiting)
	c.clock.SetSpeed(1)
	if waiting {
		c.clock.SetSpeed(step.speed)
	}
	if waiting && step.nextMove(c.place.Given, c.panel.Face()) < len(step.moves) {
		c.clock.SetSpeed(detourSpeed)
	}
}

var errNoLesson = errors.New("no lesson is going on")

// Next goes on from a step that is only to be read.
func (c *Coach) Next() error {
	switch step := c.inHand(); {
	case step == nil:
		return errNoLesson
	case len(step.done) > 0:
		return errors.New("this step has to be done, not only read")
	}
	c.advance()
	return nil
}

// Skip runs the clock to the end of a wait.
func (c *Coach) Skip() error {
	if c.inHand() == nil {
		return errNoLesson
	}
	p := c.place
	if !p.Waiting {
		return errors.New("the coach is waiting for you, so there is nothing to skip")
	}
	step := p.Step
	for left := c.inHand().within + 1; left > 0 && c.inHand() != nil && p.Step == step && p.Waiting; left-- {
		c.clock.Step()
	}
	return nil
}
