package training

import (
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
)

// Seat is the part that someone plays in a shift. It is a string, with two methods: Dispatches reports whether it is
// any of the dispatchers', and Title names it in a sentence.
type Seat = record.Seat

// The seats.
const (
	Dispatcher Seat = record.Dispatcher
	Instructor Seat = record.Instructor
	Observer   Seat = record.Observer
	// Automatic is the automatic dispatcher's. Nobody else can sit in it.
	Automatic Seat = record.Automatic
)

// DispatcherSeat returns the seat of the nth dispatcher, from 1 to 9. The first is [Dispatcher].
func DispatcherSeat(n int) Seat { return record.DispatcherSeat(n) }

// Records is what has happened since the last [Shift.Drain]. Each is a fact, to be stored and never altered.
//
//	Commands []Command
//	Events   []Event
//	OS       []panel.OS // the records of trains that have cleared an OS
type Records = record.Records

// Command is a command that was accepted.
//
//	Seq   int64 // counts from 1; 0 for a question, such as "why", which is answered and not recorded
//	At    unit.Seconds
//	Seat  Seat
//	Text  string
//	Reply string // a sentence for whoever gave the command, or empty; no part of the record
type Command = record.Command

// Event is something that happened in the field or the office.
//
//	Seq     int64 // counts from 1
//	At      unit.Seconds
//	Kind    EventKind
//	Subject string    // the name of the part, device or train
//	Value   string    // its new state, or a sentence
//	Place   unit.Feet // Place and Speed are set for an event of a train in the field
//	Speed   unit.MPH
type Event = record.Event

// EventKind says what an Event is about. It is a string.
type EventKind = event.Kind

// Events in the office. The dispatcher may know of these.
const (
	// EventFace has a panel.Key for its subject, and the part's new state.
	EventFace = event.KindFace
	// EventPen has a control point for its subject, and "left", "center" or "right".
	EventPen = event.KindPen
	// EventTag has a train for its subject, and what [panel.TagMoved] has: first, the track that its tag moved to.
	EventTag = event.KindTag
	// EventBell has the section that rang the bell for its subject.
	EventBell = event.KindBell
	// EventNotice is a sentence for the dispatcher, often about the train that is its subject.
	EventNotice = event.KindNotice
	// EventTalk has a speaker on the telephone for its subject, and the words.
	EventTalk = event.KindTalk
	// EventRing has the party who rang for its subject.
	EventRing = event.KindRing
	// EventCall has a party for its subject, and the topic of the call, "answered" or "withdrawn".
	EventCall = event.KindCall
	// EventReport has a party for its subject, and a report of something unusual, after the speaker's name.
	EventReport = event.KindReport
	// EventCalled has a train for its subject, and its [Listing] as JSON, as it stood when the train was due.
	EventCalled = event.KindCalled
	// EventAllIn marks the arrival of a scenario's last train.
	EventAllIn = event.KindAllIn
	// EventDesks has the seat that now works each station, from west to east, with spaces between them.
	EventDesks = event.KindDesks
)

// Events in the field. Only the instructor may know of these while the shift runs.
const (
	// EventSwitch has "normal", "reverse" or "moving".
	EventSwitch = event.KindSwitch
	// EventAspect has the id of the signal's new aspect.
	EventAspect = event.KindAspect
	// EventCircuit has a circuit's index for its subject, and "occupied" or "clear".
	EventCircuit = event.KindCircuit
	// EventLost has a control point for its subject, and the reason that it did not obey a control.
	EventLost = event.KindLost
	// EventTrain has "entered", "departed", "stopped", "started", "stalled", "overran", "reversed", "coupled", "tied-up", "arrived" or
	// "removed", and at a spur "in-clear", "ready" or "came-out".
	EventTrain = event.KindTrain
	// EventTerminal has what a train does while a terminal has it, as [field.EventTerminal] gives it.
	EventTerminal = event.KindTerminal
	// EventStanding has the reason that a train is standing, as [field.EventStanding] gives it.
	EventStanding = event.KindStanding
	// EventPassed has the signal that a train's head has gone by.
	EventPassed = event.KindPassed
	// EventFault has a failure's kind and target for its subject, and "began" or "ended".
	EventFault = event.KindFault
	// EventSent has a maintainer for its subject, and the place to go to.
	EventSent = event.KindSent
	// EventBreach has a name for its subject that never changes and that [Explain] takes, and a Breach's What.
	EventBreach = event.KindBreach
	// EventCharged comes next after a breach or an accident, and has the seat that answers for it as its subject. One
	// that has none after it is the [Dispatcher]'s.
	EventCharged = event.KindCharged
	// EventWorked has the station at which a train has done its work.
	EventWorked = event.KindWorked
	// EventMeet has the eastward train, a space and the westward one for its subject. Its value is the station, a colon,
	// and "non-stop", "at-work" or "stopped".
	EventMeet = event.KindMeet
	// EventCue has a command whose time came or never can for its subject, and the reason if it was not given.
	EventCue = event.KindCue
	// EventPosition has the track under a train's head, with its Place and Speed.
	EventPosition = event.KindPosition
	// EventAuthority has "PARTY pass SIGNAL [TRACK]" or "PARTY work TRACK" for its subject, and "began" or "ended".
	EventAuthority = event.KindAuthority
	// These tell how things stand, for a replay. Package field describes them.
	EventBody    = event.KindBody
	EventDoing   = event.KindDoing
	EventRoute   = event.KindRoute
	EventTraffic = event.KindTraffic
	EventLights  = event.KindLights
	EventHand    = event.KindHand
	EventWorker  = event.KindWorker
	EventSpur    = event.KindSpur
	EventWorks   = event.KindWorks
	// EventAccident has a sentence that explains it.
	EventAccident = event.KindAccident
)

// Notice is a sentence for the dispatcher: a train is ready, has arrived, or has had an accident.
//
//	At   unit.Seconds
//	Text string
//	From string // who said it, if it was said on the telephone
type Notice = record.Notice

// Listing is one line of the line-up.
//
//	Train, Label string
//	Class        unit.Class
//	Direction    unit.Direction
//	From, To     string
//	Due          unit.Seconds // when the train is expected to be ready at From
//	Cars         int
//	Tons         unit.Tons
//	Length       unit.Feet
//	Stops        []string     // the stations at which it has work
//	Helpers      int          // how many it takes at once
//	Waits        string       // what it must have before it can start, or empty
//	OnDuty       unit.Seconds // when its crew went on duty
//	Status       Status
type Listing = lineup.Listing

// Status is how far along a train is, as the office knows it. It is a string.
type Status = lineup.Status

// The statuses, in the order that a train has them.
const (
	Expected Status = lineup.Expected
	Ready    Status = lineup.Ready
	OnLine   Status = lineup.OnLine
	Arrived  Status = lineup.Arrived
	Annulled Status = lineup.Annulled
)
