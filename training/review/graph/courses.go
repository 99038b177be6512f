package graph

import (
	"sort"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

type point struct {
	at    unit.Seconds
	place unit.Feet
}

// course is where the head of one train really went.
type course struct {
	train     string
	class     unit.Class
	direction unit.Direction
	points    []point
	stops     []*stop
	// standing is the stop that it is making, if any.
	standing *stop
}

type stop struct {
	point

	until unit.Seconds
	open  bool
	// why is the first thing that the train was doing there: "waiting at 52R".
	why string
}

func (c *course) first() unit.Seconds { return c.points[0].at }
func (c *course) last() unit.Seconds  { return c.points[len(c.points)-1].at }

// placeAt returns where the head was at a moment. Outside its times, that is its nearer end.
func (c *course) placeAt(at unit.Seconds) unit.Feet {
	i := sort.Search(len(c.points), func(i int) bool { return c.points[i].at > at })
	if i == 0 || i == len(c.points) {
		return c.points[max(i-1, 0)].place
	}
	a, b := c.points[i-1], c.points[i]
	return a.place + unit.Feet(int64(b.place-a.place)*int64(at-a.at)/int64(b.at-a.at))
}

func (g *Graph) readCourses(records training.Records) {
	onLine := map[string]*course{}
	for _, e := range records.Events {
		switch e.Kind {
		case training.EventTrain, training.EventPosition, training.EventPassed, training.EventAccident,
			training.EventBody, training.EventDoing:
		default:
			continue
		}
		if e.Kind == training.EventTrain && e.Value == field.TrainEntered {
			onLine[e.Subject] = &course{train: e.Subject, direction: unit.Neither}
			g.courses = append(g.courses, onLine[e.Subject])
		}
		if c := onLine[e.Subject]; c != nil && c.follow(e) {
			delete(onLine, e.Subject)
		}
	}
	for _, c := range onLine {
		if c.standing != nil {
			c.standing.until = g.until
			c.points = append(c.points, point{g.until, c.points[len(c.points)-1].place})
		}
	}
}

// follow adds an event to the course, and reports whether the train has gone.
func (c *course) follow(e training.Event) (gone bool) {
	if n := len(c.points); n > 0 && c.standing != nil {
		// The head of a standing train jumps when it changes ends.
		c.points = append(c.points, point{e.At, c.points[n-1].place})
	}
	c.points = append(c.points, point{e.At, e.Place})
	gone = e.Kind == training.EventTrain && (e.Value == field.TrainArrived || e.Value == field.TrainRemoved || e.Value == field.TrainCoupled)

	switch {
	case c.standing != nil && (gone || e.Speed > 0 || e.Value == field.TrainStarted):
		c.standing.until, c.standing.open, c.standing = e.At, false, nil
	case c.standing == nil && !gone && e.Speed == 0 && e.Kind == training.EventTrain && e.Value != field.TrainStarted:
		c.standing = &stop{point: point{e.At, e.Place}, open: true}
		c.stops = append(c.stops, c.standing)
	}
	if e.Kind == training.EventDoing && c.standing != nil && c.standing.why == "" {
		c.standing.why = e.Value
	}
	if e.Kind == training.EventBody && c.direction == unit.Neither {
		body := field.ReadBody(e.Value)
		c.class, c.direction = body.Class, body.Direction
	}
	return gone
}
