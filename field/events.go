package field

import (
	"github.com/highball/highball/field/internal/activity"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// Event is something that happened in the field.
type Event struct {
	Kind EventKind
	// Subject is the name of the device or the train, and Value its new state or a sentence.
	Subject, Value string
	// Place and Speed are those of a train's head.
	Place unit.Feet
	Speed unit.MPH
}

// EventKind says what an Event is about.
type EventKind string

// The kinds of event.
const (
	// EventSwitch has "normal", "reverse" or "moving".
	EventSwitch = EventKind(event.KindSwitch)
	// EventAspect has the id of the signal's new aspect.
	EventAspect = EventKind(event.KindAspect)
	// EventCircuit has a circuit's index for its subject, and "occupied" or "clear" as its relay has it.
	EventCircuit = EventKind(event.KindCircuit)
	// EventLost has a control point for its subject, and the reason that it did not obey a control.
	EventLost = EventKind(event.KindLost)
	// EventTrain has one of the train states below.
	EventTrain = EventKind(event.KindTrain)
	// EventPassed has the signal that a train's head has gone by.
	EventPassed = EventKind(event.KindPassed)
	// EventPosition has the section under a train's head.
	EventPosition = EventKind(event.KindPosition)
	// EventWorked has the station at which a train has done its work.
	EventWorked = EventKind(event.KindWorked)
	// EventMeet has the eastward train, a space and the westward one for its subject, and how they met: "Gage:non-stop".
	EventMeet = EventKind(event.KindMeet)
	// EventFault has a failure's kind and target for its subject, and FaultBegan or FaultEnded.
	EventFault = EventKind(event.KindFault)
	// EventCall has a party for its subject, and the topic of his call, CallAnswered or CallWithdrawn.
	EventCall = EventKind(event.KindCall)
	// EventSent has a maintainer for its subject, and where he was sent.
	EventSent = EventKind(event.KindSent)
	// EventOutOfService has a circuit whose broken rail has been reported for its subject.
	EventOutOfService = EventKind(event.KindOutOfService)
	// EventInLimits and EventTooFast have the foreman whose limits a train has entered, or whose work it has taken too fast.
	EventInLimits = EventKind(event.KindInLimits)
	EventTooFast  = EventKind(event.KindTooFast)
	// EventAccident has a sentence that explains it. Nothing moves afterward.
	EventAccident = EventKind(event.KindAccident)
)

// The values of an EventTrain.
const (
	TrainEntered  = "entered"
	TrainDeparted = "departed"
	TrainStarted  = "started"
	TrainStopped  = "stopped"
	TrainStalled  = "stalled"
	TrainOverran  = "overran"
	TrainArrived  = "arrived"
	TrainRemoved  = "removed"
	TrainTiedUp   = "tied-up"
	TrainReversed = "reversed"
	// TrainCoupled is a helper that has become part of another train.
	TrainCoupled = "coupled"
)

// The values of an EventFault, and those that end an EventCall.
const (
	FaultBegan    = event.Began
	FaultEnded    = event.Ended
	CallAnswered  = "answered"
	CallWithdrawn = "withdrawn"
)

// The values of an EventMeet, after the station's name and a colon.
const (
	MeetNonStop = event.NonStop
	// MeetAtWork is non-stop too: a train was standing for its own work, and was not held for the meet.
	MeetAtWork  = event.AtWork
	MeetStopped = event.Stopped
)

// EventStanding says why a train is standing, each time that the reason changes. Its value is empty once there is none.
const EventStanding = EventKind(event.KindStanding)

// The reasons for standing. StandingMeet and StandingBehind are followed by a space and the other train, if it is known.
const (
	StandingMeet    = activity.Meet
	StandingBehind  = activity.Behind
	StandingFailure = activity.Failure
	StandingGang    = activity.Gang
	// StandingForeign is a boat, or another railroad's train.
	StandingForeign = activity.Foreign
	// StandingSignal is a Stop signal with the way clear beyond it.
	StandingSignal = activity.Signal
	StandingTold   = activity.Told
	StandingHeld   = activity.Held
	StandingWork   = activity.Work
	// StandingCrew is a crew that is on the ground, or tied up.
	StandingCrew = activity.Crew
)
