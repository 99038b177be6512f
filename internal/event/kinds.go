package event

// Kind says what an event is about.
type Kind string

// Events in the office. The dispatcher may know of these.
const (
	KindFace   Kind = "face"
	KindPen    Kind = "pen"
	KindTag    Kind = "tag"
	KindBell   Kind = "bell"
	KindNotice Kind = "notice"
	KindTalk   Kind = "talk"
	KindRing   Kind = "ring"
	KindCall   Kind = "call"
	KindReport Kind = "report"
	KindCalled Kind = "called"
	KindAllIn  Kind = "all-in"
	KindDesks  Kind = "desks"
)

// Events in the field. Only the instructor may know of these while the shift runs.
const (
	KindSwitch       Kind = "switch"
	KindAspect       Kind = "aspect"
	KindCircuit      Kind = "circuit"
	KindLost         Kind = "lost"
	KindTrain        Kind = "train"
	KindTerminal     Kind = "terminal"
	KindStanding     Kind = "standing"
	KindPassed       Kind = "passed"
	KindPosition     Kind = "position"
	KindWorked       Kind = "worked"
	KindMeet         Kind = "meet"
	KindFault        Kind = "fault"
	KindSent         Kind = "sent"
	KindOutOfService Kind = "out-of-service"
	KindInLimits     Kind = "in-limits"
	KindTooFast      Kind = "too-fast"
	KindInClear      Kind = "in-clear"
	KindMissed       Kind = "missed"
	KindAccident     Kind = "accident"
	KindBreach       Kind = "breach"
	KindCharged      Kind = "charged"
	KindCue          Kind = "cue"
	KindAuthority    Kind = "authority"
)

// Events in the field that tell how things stand, for a replay.
const (
	KindBody    Kind = "body"
	KindDoing   Kind = "doing"
	KindRoute   Kind = "route"
	KindTraffic Kind = "traffic"
	KindLights  Kind = "lights"
	KindHand    Kind = "hand"
	KindWorker  Kind = "worker"
	KindSpur    Kind = "spur"
	KindWorks   Kind = "works"
	KindEnergy  Kind = "energy"
	KindStick   Kind = "stick"
)
