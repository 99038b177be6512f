package failure

import (
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/unit"
)

// The ids of the failures that other rooms act on.
const (
	BrokenRail        = "broken-rail"
	LostShunt         = "lost-shunt"
	SwitchObstructed  = "switch-obstructed"
	SwitchOnHand      = "switch-on-hand"
	SwitchLeftOpen    = "switch-left-open"
	Overrun           = "overrun"
	Mishear           = "mishear"
	DraggingEquipment = "dragging-equipment"
	Detector          = "detector"
)

const (
	minutes   = unit.Minute
	talkPast  = "Send the maintainer. Block both ends, and talk each train past the signal."
	handThrow = "Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."
	holdAll   = "Hold every train that would use it, block, and send the maintainer."
	codeAgain = "Code the switch again."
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
		ID: BrokenRail, Target: OnTrack, strike: (*Damage).breakRail, mending: 60 * minutes,
		Cause:    "A rail is broken",
		Symptom:  "The track lamp lights. A crew at restricted speed finds the break; a train at speed is derailed.",
		Response: "Send the maintainer. Once the break is reported the track is out of service: let no train onto it.",
	},
	{
		ID: "track-intermittent", Target: OnTrack, strike: (*Damage).flicker, mending: 25 * minutes,
		Cause:    "A loose connection opens the track circuit now and then",
		Symptom:  "The track lamp comes and goes, and signals drop in front of trains.",
		Response: "Send the maintainer. Code a signal again if it drops; talk a train past only if it will not clear.",
	},
	{
		ID: LostShunt, Target: OnTrack, strike: onCircuit(interlocking.NoShunt), mending: 20 * minutes, WrongSide: true,
		Cause:    "Rust or sand keeps wheels from shunting the track circuit",
		Symptom:  "A short train vanishes from the lamps. On an OS, its signal stays clear and its switch is not locked under it.",
		Response: holdAll,
	},
	{
		ID: SwitchObstructed, Target: OnSwitch, strike: onSwitch(interlocking.Obstructed), mending: 10 * minutes,
		Cause:    "Ballast is lodged in the points",
		Symptom:  "The switch starts over and never indicates. It will go back to where it was.",
		Response: "Code it back and use it as it lies. If it must go over: " + handThrow,
		advice:   codeAgain,
	},
	{
		ID: "switch-motor", Target: OnSwitch, strike: onSwitch(interlocking.NoMotor), mending: 35 * minutes,
		Cause:    "The switch motor has failed",
		Symptom:  "The switch does not move, and stays out of correspondence until it is coded back.",
		Response: "Code it back and use it as it lies. If it must go over: " + handThrow,
		advice:   codeAgain,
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
		ID: SwitchOnHand, Target: OnSwitch, strike: onSwitch(interlocking.OnHand), mending: 1 * minutes,
		Cause:    "The switch was left on hand",
		Symptom:  "The OS lamp is lit, the switch does not answer, and its signals stay at Stop.",
		Response: "Have the next crew there restore it to power, or send the maintainer.",
	},
	{
		ID: SwitchLeftOpen, Target: OnSwitch, strike: func(*Damage, *Fault) {}, mending: 1 * minutes,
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
		ID: "power", Target: OnControlPoint, strike: (*Damage).cutPower, mending: 30 * minutes,
		Cause:    "The a.c. power is off",
		Symptom:  "The OS lamp lights, except while a signal is clear. All works on the battery for eight hours, then goes dead.",
		Response: "Send the maintainer. Once the power is back, code a maintainer's call to put out the lamp.",
		advice:   "Code a maintainer's call to put out your lamp.",
	},
	{
		ID: "battery", Target: OnControlPoint, strike: (*Damage).flattenBattery, mending: 25 * minutes,
		Cause:    "The storage battery is flat",
		Symptom:  "The switches there will not run. If the power fails too, the place goes dead at once.",
		Response: handThrow,
		advice:   codeAgain,
	},
	{
		ID: "code-station", Target: OnControlPoint, strike: (*Damage).killStation, mending: 25 * minutes,
		Cause:    "The field station's coding unit has failed",
		Symptom:  "One column does not answer, and its lamps are frozen.",
		Response: handThrow,
	},
	{
		ID: "code-line", Target: OnControlPoint, strike: (*Damage).cutLine, mending: 40 * minutes,
		Cause:    "The code line is cut",
		Symptom:  "The standby cuts in, if the line has carrier. Every column beyond the cut is frozen, and reports afresh once it is mended.",
		Response: lineDead,
	},
	{
		ID: "code-noise", Target: OnControlPoint, strike: (*Damage).makeNoise, mending: 30 * minutes,
		Cause:    "A swinging cross makes the code line noisy",
		Symptom:  "In one section, about a third of the controls are lost, and indications are late.",
		Response: "Watch that each control takes, and code again if not. Send the maintainer.",
	},
	{
		ID: "carrier", Target: OnControlPoint, strike: (*Damage).failCarrier, mending: 30 * minutes,
		Cause:    "The section's carrier equipment has failed",
		Symptom:  "A whole section is frozen until the standby cuts in, which it does by itself after two minutes.",
		Response: "Switch to the standby, code again what was lost, and send the maintainer.",
		advice:   "You can take off the standby.",
	},
	{
		ID: "carrier-both", Target: OnControlPoint, strike: (*Damage).failCarriers, mending: 50 * minutes,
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
		ID: "filament", Target: OnSignal, strike: (*Damage).burnFilament, mending: 10 * minutes,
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
		ID: "panel-lamp", Target: OnLamp, strike: (*Damage).burnLamp, mending: 2 * minutes,
		Cause:    "A lamp in the machine is burnt out",
		Symptom:  "It never lights, so a train or a signal seems to be missing.",
		Response: "Find it with the lamp test, and send the maintainer to the office.",
	},
	{
		ID: "office-power", strike: (*Damage).cutOfficePower, mending: 30 * minutes,
		Cause:    "The power is off at the office",
		Symptom:  "The power-off lamp lights. After two hours on the battery the machine goes dark, and sends nothing.",
		Response: "Send the maintainer to the office, and keep on dispatching.",
	},
	{
		ID: "telephone", Target: OnControlPoint, strike: (*Damage).killTelephone, mending: 20 * minutes,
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
		ID: Overrun, Target: OnTrain, strike: onTrain(train.Careless), WrongSide: true,
		Cause:    "The engineman misjudges his stop",
		Symptom:  "The train runs by its next Stop signal. The OS lamp lights with no signal clear, and the crew rings.",
		Response: "Hold everything that could meet it. Then have it back up, or go on.",
	},
	{
		ID: Mishear, Target: OnTrain, strike: onTrain(train.Mishears), WrongSide: true,
		Cause:    "The conductor mishears",
		Symptom:  "He repeats his next authority wrongly, and will act on what he repeated.",
		Response: "Tell him that he is wrong, and give it again.",
	},
	{
		ID: "fog", strike: (*Damage).befog,
		Cause:    "There is fog",
		Symptom:  "Signals are read at 600 ft, so a train that has passed an Approach nearly stops. Restricted speed is a crawl.",
		Response: "Clear signals earlier, and allow more time for meets.",
	},
	{
		ID: "sleet", strike: (*Damage).ice,
		Cause:    "There is sleet",
		Symptom:  "Every switch is slow, and ice on the wires loses some controls.",
		Response: "Line routes early, throw no switch that you need not, and watch that each control takes.",
	},
}, worksFailures...)
