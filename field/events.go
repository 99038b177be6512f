package field

import (
	"github.com/highball/highball/field/internal/activity"
	"github.com/highball/highball/field/unit"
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
	EventSwitch EventKind = "switch"
	// EventAspect has the id of the signal's new aspect.
	EventAspect EventKind = "aspect"
	// EventCircuit has a circuit's index for its subject, and "occupied" or "clear" as its relay has it.
	EventCircuit EventKind = "circuit"
	// EventLost has a control point for its subject, and the reason that it did not obey a control.
	EventLost EventKind = "lost"
	// EventTrain has one of the train states below.
	EventTrain EventKind = "train"
	// EventPassed has the signal that a train's head has gone by.
	EventPassed EventKind = "passed"
	// EventPosition has the section under a train's head.
	EventPosition EventKind = "position"
	// EventWorked has the station at which a train has done its work.
	EventWorked EventKind = "worked"
	// EventMeet has the eastward train, a space and the westward one for its subject, and how they met: "Gage:non-stop".
	EventMeet EventKind = "meet"
	// EventFault has a failure's kind and target for its subject, and FaultBegan or FaultEnded.
	EventFault EventKind = "fault"
	// EventCall has a party for its subject, and the topic of his call, CallAnswered or CallWithdrawn.
	EventCall EventKind = "call"
	// EventSent has a maintainer for its subject, and where he was sent.
	EventSent EventKind = "sent"
	// EventOutOfService has a circuit whose broken rail has been reported for its subject.
	EventOutOfService EventKind = "out-of-service"
	// EventInLimits and EventTooFast have the foreman whose limits a train has entered, or whose work it has taken too fast.
	EventInLimits EventKind = "in-limits"
	EventTooFast  EventKind = "too-fast"
	// EventAccident has a sentence that explains it. Nothing moves afterward.
	EventAccident EventKind = "accident"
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
	FaultBegan    = "began"
	FaultEnded    = "ended"
	CallAnswered  = "answered"
	CallWithdrawn = "withdrawn"
)

// The values of an EventMeet, after the station's name and a colon.
const (
	MeetNonStop = "non-stop"
	// MeetAtWork is non-stop too: a train was standing for its own work, and was not held for the meet.
	MeetAtWork  = "at-work"
	MeetStopped = "stopped"
)

// EventStanding says why a train is standing, each time that the reason changes. Its value is empty once there is none.
const EventStanding EventKind = "standing"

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
