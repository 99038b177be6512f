package training

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// Seat is the part that someone plays in a shift.
type Seat string

// The seats.
const (
	Dispatcher Seat = "dispatcher"
	Instructor Seat = "instructor"
	Observer   Seat = "observer"
	// Automatic is the automatic dispatcher's. Nobody else can sit in it.
	Automatic Seat = "automatic"
)

// Records is what has happened since the last Shift.Drain. Each is a fact, to be stored and never altered.
type Records struct {
	Commands []Command
	Events   []Event
	// OS holds the records of trains that have cleared an OS.
	OS []panel.OS
}

// Command is a command that was accepted.
type Command struct {
	// Seq counts from 1. It is 0 for a question, such as "why", which is answered and not recorded.
	Seq  int64
	At   unit.Seconds
	Seat Seat
	Text string
	// Reply is a sentence for whoever gave the command, or empty. It is not part of the record.
	Reply string
}

// Event is something that happened in the field or the office.
type Event struct {
	// Seq counts from 1.
	Seq  int64
	At   unit.Seconds
	Kind EventKind
	// Subject is the name of the part, device or train.
	Subject string
	// Value is its new state, or a sentence.
	Value string
	// Place and Speed are set for an event of a train in the field.
	Place unit.Feet
	Speed unit.MPH
}

// EventKind says what an Event is about.
type EventKind string

// Events in the office. The dispatcher may know of these.
const (
	// EventFace has a panel.Key for its subject, and the part's new state.
	EventFace = EventKind(panel.FaceChanged)
	// EventPen has a control point for its subject, and "left", "center" or "right".
	EventPen = EventKind(panel.PenMoved)
	// EventTag has a train for its subject, and what [panel.TagMoved] has: first, the track that its tag moved to.
	EventTag = EventKind(panel.TagMoved)
	// EventBell has the section that rang the bell for its subject.
	EventBell = EventKind(panel.BellRang)
	// EventNotice is a sentence for the dispatcher, often about the train that is its subject.
	EventNotice EventKind = "notice"
	// EventTalk has a speaker on the telephone for its subject, and his words.
	EventTalk EventKind = "talk"
	// EventRing has the party who rang for its subject.
	EventRing EventKind = "ring"
	// EventCall has a party for its subject, and the topic of his call, "answered" or "withdrawn".
	EventCall = EventKind(field.EventCall)
	// EventReport has a party for its subject, and his word of something unusual, with his name before it.
	EventReport EventKind = "report"
	// EventCalled has a train for its subject, and its [Listing] as JSON, as it stood when the train was due.
	EventCalled EventKind = "called"
	// EventAllIn marks the arrival of a scenario's last train.
	EventAllIn EventKind = "all-in"
	// EventDesks has the seat that now works each station, from west to east, with spaces between them.
	EventDesks EventKind = "desks"
)

// Events in the field. Only the instructor may know of these while the shift runs.
const (
	// EventSwitch has "normal", "reverse" or "moving".
	EventSwitch = EventKind(field.EventSwitch)
	// EventAspect has the id of the signal's new aspect.
	EventAspect = EventKind(field.EventAspect)
	// EventCircuit has a circuit's index for its subject, and "occupied" or "clear".
	EventCircuit = EventKind(field.EventCircuit)
	// EventLost has a control point for its subject, and the reason that it did not obey a control.
	EventLost = EventKind(field.EventLost)
	// EventTrain has "entered", "departed", "stopped", "started", "stalled", "overran", "reversed", "coupled", "tied-up", "arrived" or
	// "removed", and at a spur "in-clear", "ready" or "came-out".
	EventTrain = EventKind(field.EventTrain)
	// EventTerminal has what a train does while a terminal has it, as [field.EventTerminal] gives it.
	EventTerminal = EventKind(field.EventTerminal)
	// EventStanding has the reason that a train is standing, as [field.EventStanding] gives it.
	EventStanding = EventKind(field.EventStanding)
	// EventPassed has the signal that a train's head has gone by.
	EventPassed = EventKind(field.EventPassed)
	// EventFault has a failure's kind and target for its subject, and "began" or "ended".
	EventFault = EventKind(field.EventFault)
	// EventSent has a maintainer for its subject, and where he was sent.
	EventSent = EventKind(field.EventSent)
	// EventBreach has a name for its subject that never changes and that [Explain] takes, and a Breach's What.
	EventBreach EventKind = "breach"
	// EventCharged comes next after a breach or an accident, and has the seat that answers for it as its subject. One
	// that has none after it is the [Dispatcher]'s.
	EventCharged EventKind = "charged"
	// EventWorked has the station at which a train has done its work.
	EventWorked = EventKind(field.EventWorked)
	// EventMeet has the eastward train, a space and the westward one for its subject. Its value is the station, a colon,
	// and "non-stop", "at-work" or "stopped".
	EventMeet = EventKind(field.EventMeet)
	// EventCue has a command whose time came or never can for its subject, and the reason if it was not given.
	EventCue EventKind = "cue"
	// EventPosition has the track under a train's head, with its Place and Speed.
	EventPosition = EventKind(field.EventPosition)
	// EventAuthority has "PARTY pass SIGNAL [TRACK]" or "PARTY work TRACK" for its subject, and "began" or "ended".
	EventAuthority EventKind = "authority"
	// These tell how things stand, for a replay. Package field describes them.
	EventBody    = EventKind(field.EventBody)
	EventDoing   = EventKind(field.EventDoing)
	EventRoute   = EventKind(field.EventRoute)
	EventTraffic = EventKind(field.EventTraffic)
	EventLights  = EventKind(field.EventLights)
	EventHand    = EventKind(field.EventHand)
	EventWorker  = EventKind(field.EventWorker)
	EventSpur    = EventKind(field.EventSpur)
	EventWorks   = EventKind(field.EventWorks)
	// EventAccident has a sentence that explains it.
	EventAccident = EventKind(field.EventAccident)
)

// Notice is a sentence for the dispatcher: a train is ready, has arrived, or has had an accident.
type Notice struct {
	At   unit.Seconds
	Text string
	// From is who said it, if it was said on the telephone.
	From string `json:",omitzero"`
}

// Listing is one line of the line-up.
type Listing struct {
	Train     string
	Label     string
	Class     unit.Class
	Direction unit.Direction
	From, To  string
	// Due is when the train is expected to be ready at From.
	Due    unit.Seconds
	Cars   int
	Tons   unit.Tons
	Length unit.Feet
	// Stops lists the stations at which it has work.
	Stops []string
	// Helpers is how many it takes at once. Waits is what it must have before it can start, or empty.
	Helpers int
	Waits   string
	// OnDuty is when its crew went on duty.
	OnDuty unit.Seconds
	Status Status
}

// Status is how far along a train is, as the office knows it.
type Status string

// The statuses, in the order that a train has them.
const (
	Expected Status = "expected"
	Ready    Status = "ready"
	OnLine   Status = "on the line"
	Arrived  Status = "arrived"
	Annulled Status = "annulled"
)
