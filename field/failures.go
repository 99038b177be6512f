package field

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TargetKind says what a failure acts on.
type TargetKind string

// The kinds of target.
const (
	OnTrack        TargetKind = "track"
	OnSwitch       TargetKind = "switch"
	OnControlPoint TargetKind = "control point"
	OnSignal       TargetKind = "signal"
	OnTrain        TargetKind = "train"
	OnSpur         TargetKind = "spur"
	// OnLamp is a lamp of the panel, named by its key.
	OnLamp TargetKind = "lamp"
	// OnNothing is a failure of the office, or the weather.
	OnNothing TargetKind = ""
)

// Failure is a kind of thing that can go wrong. It acts on a device, and its symptom follows from the simulation.
type Failure struct {
	ID                       string
	Target                   TargetKind
	Cause, Symptom, Response string
	// WrongSide is true of one that the locking cannot make safe.
	WrongSide bool

	// strike does its damage.
	strike func(*damage, *fault)
	// mending is how long a maintainer takes over it, or 0 if he can do nothing. passing is how long it lasts by
	// itself, or 0 if it lasts until it is mended.
	mending, passing unit.Seconds
	// fits lists the kinds of special works that it needs, if it needs any.
	fits []territory.WorksKind
}

// Failures lists every kind of failure.
func Failures() []Failure { return slices.Clone(failures) }

// FindFailure returns the kind of failure with that id.
func FindFailure(id string) (Failure, bool) {
	i := slices.IndexFunc(failures, func(f Failure) bool { return strings.EqualFold(f.ID, id) })
	if i < 0 {
		return Failure{}, false
	}
	return failures[i], true
}

const (
	minutes   = unit.Minute
	talkPast  = "Send the maintainer. Block both ends, and talk each train past the signal."
	handThrow = "Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."
	holdAll   = "Hold every train that would use it, block, and send the maintainer."
	lineDead  = "Send the maintainer. Hold trains short of the dead stations, where you cannot see them."
)

// failures is never changed.
var failures = append([]Failure{
	{
		ID: "track-occupied", Target: OnTrack, strike: onCircuit(interlocking.Broken), mending: 15 * minutes,
		Cause:    "A bond wire is broken, so the track relay is down",
		Symptom:  "The track lamp lights with no train, and signals into that track stay at Stop.",
		Response: talkPast,
	},
	{
		ID: "broken-rail", Target: OnTrack, strike: (*damage).breakRail, mending: 60 * minutes,
		Cause:    "A rail is broken",
		Symptom:  "The track lamp lights. A crew at restricted speed finds the break; a train at speed is derailed.",
		Response: "Send the maintainer. Once the break is reported the track is out of service: let no train onto it.",
	},
	{
		ID: "track-intermittent", Target: OnTrack, strike: (*damage).flicker, mending: 25 * minutes,
		Cause:    "A loose connection opens the track circuit now and then",
		Symptom:  "The track lamp comes and goes, and signals drop in front of trains.",
		Response: "Send the maintainer. Code a signal again if it drops; talk a train past only if it will not clear.",
	},
	{
		ID: "lost-shunt", Target: OnTrack, strike: onCircuit(interlocking.NoShunt), mending: 20 * minutes, WrongSide: true,
		Cause:    "Rust or sand keeps wheels from shunting the track circuit",
		Symptom:  "A short train vanishes from the lamps. On an OS, its signal stays clear and its switch is not locked under it.",
		Response: holdAll,
	},
	{
		ID: "switch-obstructed", Target: OnSwitch, strike: onSwitch(interlocking.Obstructed), mending: 10 * minutes,
		Cause:    "Ballast is lodged in the points",
		Symptom:  "The switch starts over and never indicates. It will go back to where it was.",
		Response: "Code it back and use it as it lies. If it must go over: " + handThrow,
	},
	{
		ID: "switch-motor", Target: OnSwitch, strike: onSwitch(interlocking.NoMotor), mending: 35 * minutes,
		Cause:    "The switch motor has failed",
		Symptom:  "The switch does not move, and stays out of correspondence until it is coded back.",
		Response: "Code it back and use it as it lies. If it must go over: " + handThrow,
	},
	{
		ID: "switch-slow", Target: OnSwitch, strike: onSwitch(interlocking.Sluggish), mending: 15 * minutes,
		Cause:    "The switch's slide plates are dry",
		Symptom:  "It takes well over a minute to throw.",
		Response: "Line it early, and send the maintainer.",
	},
	{
		ID: "switch-indication", Target: OnSwitch, strike: onSwitch(interlocking.NoIndication), mending: 20 * minutes,
		Cause:    "The switch's point detector is out of adjustment",
		Symptom:  "It moves, but indicates neither way, and no signal clears over it.",
		Response: handThrow,
	},
	{
		ID: "switch-on-hand", Target: OnSwitch, strike: onSwitch(interlocking.OnHand), mending: 1 * minutes,
		Cause:    "The switch was left on hand",
		Symptom:  "The OS lamp is lit, the switch does not answer, and its signals stay at Stop.",
		Response: "Have the next crew there restore it to power, or send the maintainer.",
	},
	{
		ID: leftOpen, Target: OnSwitch, strike: func(*damage, *fault) {}, mending: 1 * minutes,
		Cause:    "A hand-thrown siding switch was left open",
		Symptom:  "Its reverse lamp stays lit, and the main track's signals over it and toward it stay at Stop.",
		Response: "Have a crew that is there restore it, or send the maintainer.",
	},
	{
		ID: "spur-jammed", Target: OnSpur, strike: onSpur(interlocking.Jammed), mending: 20 * minutes,
		Cause:    "The hand switch's lock or derail is jammed",
		Symptom:  "A crew rings to say that they cannot get into the spur, or out of it. Its lamp stays dark.",
		Response: "Send the maintainer. Keep a train that is on the spur waiting, and work around one that is on the line.",
	},
	{
		ID: "spur-ajar", Target: OnSpur, strike: onSpur(interlocking.Ajar), mending: 15 * minutes,
		Cause:    "The hand switch's circuit controller is out of adjustment",
		Symptom:  "The spur's lamp lights with no train there, and the signals that protect it stay at Stop.",
		Response: talkPast,
	},
	{
		ID: "power", Target: OnControlPoint, strike: (*damage).cutPower, mending: 30 * minutes,
		Cause:    "The a.c. power is off",
		Symptom:  "The OS lamp lights, except while a signal is clear. All works on the battery for eight hours, then goes dead.",
		Response: "Send the maintainer. Once the power is back, code a maintainer's call to put out the lamp.",
	},
	{
		ID: "battery", Target: OnControlPoint, strike: (*damage).flattenBattery, mending: 25 * minutes,
		Cause:    "The storage battery is flat",
		Symptom:  "The switches there will not run. If the power fails too, the place goes dead at once.",
		Response: handThrow,
	},
	{
		ID: "code-station", Target: OnControlPoint, strike: (*damage).killStation, mending: 25 * minutes,
		Cause:    "The field station's coding unit has failed",
		Symptom:  "One column does not answer, and its lamps are frozen.",
		Response: handThrow,
	},
	{
		ID: "code-line", Target: OnControlPoint, strike: (*damage).cutLine, mending: 40 * minutes,
		Cause:    "The code line is cut",
		Symptom:  "The standby cuts in, if the line has carrier. Every column beyond the cut is frozen, and reports afresh once it is mended.",
		Response: lineDead,
	},
	{
		ID: "code-noise", Target: OnControlPoint, strike: (*damage).makeNoise, mending: 30 * minutes,
		Cause:    "A swinging cross makes the code line noisy",
		Symptom:  "In one section, about a third of the controls are lost, and indications are late.",
		Response: "Watch that each control takes, and code again if not. Send the maintainer.",
	},
	{
		ID: "carrier", Target: OnControlPoint, strike: (*damage).failCarrier, mending: 30 * minutes,
		Cause:    "The section's carrier equipment has failed",
		Symptom:  "A whole section is frozen until the standby cuts in, which it does by itself after two minutes.",
		Response: "Switch to the standby, code again what was lost, and send the maintainer.",
	},
	{
		ID: "carrier-both", Target: OnControlPoint, strike: (*damage).failCarriers, mending: 50 * minutes,
		Cause:    "The section's carrier equipment has failed, and so has its standby",
		Symptom:  "A whole section is frozen, with the standby in or out.",
		Response: lineDead,
	},
	{
		ID: "lamp-top", Target: OnSignal, strike: onSignal(interlocking.TopOut), mending: 10 * minutes,
		Cause:    "The signal's top lamp is burnt out",
		Symptom:  "The panel shows nothing wrong. A crew finds the signal dark, takes it for Stop, and may overrun it.",
		Response: talkPast,
	},
	{
		ID: "lamp-bottom", Target: OnSignal, strike: onSignal(interlocking.BottomOut), mending: 10 * minutes,
		Cause:    "The signal's lower lamp is burnt out",
		Symptom:  "Yellow over yellow shows one yellow. A signal cleared into a siding, or one whose S should be lit, shows plain red, though the panel has it clear.",
		Response: "Keep trains on the main track there, or talk them past. Send the maintainer.",
	},
	{
		ID: "flasher", Target: OnSignal, strike: onSignal(interlocking.NoFlasher), mending: 10 * minutes,
		Cause:    "The flasher relay has stopped",
		Symptom:  "Red over flashing yellow shows steady, so trains enter at restricted speed.",
		Response: "Allow more time for the meet, and send the maintainer.",
	},
	{
		ID: "filament", Target: OnSignal, strike: (*damage).burnFilament, mending: 10 * minutes,
		Cause:    "The signal's main filament is burnt out",
		Symptom:  "An intermediate burns dimly on its second filament, and is read late. Any other signal is dark.",
		Response: "Send the maintainer. Talk trains past a dark controlled signal.",
	},
	{
		ID: "stuck-red", Target: OnSignal, strike: onSignal(interlocking.StuckRed), mending: 25 * minutes,
		Cause:    "The searchlight mechanism is stuck at red",
		Symptom:  "The route locks, but the signal never indicates clear, and the one behind shows Approach.",
		Response: talkPast,
	},
	{
		ID: "stuck-green", Target: OnSignal, strike: onSignal(interlocking.StuckGreen), mending: 25 * minutes, WrongSide: true,
		Cause:    "The searchlight mechanism is stuck at green",
		Symptom:  "A false proceed. A controlled signal indicates clear with its lever at Stop, and trains will take it.",
		Response: holdAll,
	},
	{
		ID: "panel-lamp", Target: OnLamp, strike: (*damage).burnLamp, mending: 2 * minutes,
		Cause:    "A lamp in the machine is burnt out",
		Symptom:  "It never lights, so a train or a signal seems to be missing.",
		Response: "Find it with the lamp test, and send the maintainer to the office.",
	},
	{
		ID: "office-power", strike: (*damage).cutOfficePower, mending: 30 * minutes,
		Cause:    "The power is off at the office",
		Symptom:  "The power-off lamp lights. After two hours on the battery the machine goes dark, and sends nothing.",
		Response: "Send the maintainer to the office, and keep on dispatching.",
	},
	{
		ID: "telephone", Target: OnControlPoint, strike: (*damage).killTelephone, mending: 20 * minutes,
		Cause:    "The station's telephone is dead",
		Symptom:  "Nobody near that station can ring you, or be rung.",
		Response: "Send the maintainer. Move trains there by signal only.",
	},
	{
		ID: "break-in-two", Target: OnTrain, strike: onTrain(train.Parted), passing: 50 * minutes,
		Cause:    "A knuckle has broken",
		Symptom:  "The train stops in emergency, and its crew rings. It loses about an hour.",
		Response: "Answer, and move your meets away from it.",
	},
	{
		ID: "hot-box", Target: OnTrain, strike: onTrain(train.HotBox), passing: 25 * minutes,
		Cause:    "A journal is running hot",
		Symptom:  "The train stops to cool and pack it, and its crew rings.",
		Response: "Answer, and move your meets away from it.",
	},
	{
		ID: "engine", Target: OnTrain, strike: onTrain(train.DeadEngine), passing: 3 * unit.Hour,
		Cause:    "The engine has failed",
		Symptom:  "The train stops, and its crew rings. They need about three hours to mend it.",
		Response: "Send a helper, and run it out to the train.",
	},
	{
		ID: "stall", Target: OnTrain, strike: onTrain(train.Slipping), passing: 3 * unit.Hour,
		Cause:    "The engine's sanders have failed, and it is slipping",
		Symptom:  "The train loses speed, and stalls on a grade.",
		Response: "Have the crew double the hill or back to a siding, or send a helper.",
	},
	{
		ID: "overrun", Target: OnTrain, strike: onTrain(train.Careless), WrongSide: true,
		Cause:    "The engineman misjudges his stop",
		Symptom:  "The train runs by its next Stop signal. The OS lamp lights with no signal clear, and the crew rings.",
		Response: "Hold everything that could meet it. Then have it back up, or go on.",
	},
	{
		ID: "mishear", Target: OnTrain, strike: onTrain(train.Mishears), WrongSide: true,
		Cause:    "The conductor mishears",
		Symptom:  "He repeats his next authority wrongly, and will act on what he repeated.",
		Response: "Tell him that he is wrong, and give it again.",
	},
	{
		ID: "fog", strike: (*damage).befog,
		Cause:    "There is fog",
		Symptom:  "Signals are read at 600 ft, so a train that has passed an Approach nearly stops. Restricted speed is a crawl.",
		Response: "Clear signals earlier, and allow more time for meets.",
	},
	{
		ID: "sleet", strike: (*damage).ice,
		Cause:    "There is sleet",
		Symptom:  "Every switch is slow, and ice on the wires loses some controls.",
		Response: "Line routes early, throw no switch that you need not, and watch that each control takes.",
	},
}, worksFailures...)
