package judge

// What a failure acts on.
const (
	onTrack        = "track"
	onSwitch       = "switch"
	onControlPoint = "control point"
	onSignal       = "signal"
	onTrain        = "train"
	onSpur         = "spur"
	onLamp         = "lamp"
	onNothing      = ""
	onWorks        = "works"
)

type failureKind struct{ Target, Cause, Response string }

var failureKinds = map[string]failureKind{
	"track-occupied":     {onTrack, "A bond wire is broken, so the track relay is down", "Send the maintainer. Block both ends, and talk each train past the signal."},
	"broken-rail":        {onTrack, "A rail is broken", "Send the maintainer. Once the break is reported the track is out of service: let no train onto it."},
	"track-intermittent": {onTrack, "A loose connection opens the track circuit now and then", "Send the maintainer. Code a signal again if it drops; talk a train past only if it will not clear."},
	"lost-shunt":         {onTrack, "Rust or sand keeps wheels from shunting the track circuit", "Hold every train that would use it, block, and send the maintainer."},
	"switch-obstructed":  {onSwitch, "Ballast is lodged in the points", "Code it back and use it as it lies. If it must go over: Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."},
	"switch-motor":       {onSwitch, "The switch motor has failed", "Code it back and use it as it lies. If it must go over: Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."},
	"switch-slow":        {onSwitch, "The switch's slide plates are dry", "Line it early, and send the maintainer."},
	"switch-indication":  {onSwitch, "The switch's point detector is out of adjustment", "Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."},
	"switch-on-hand":     {onSwitch, "The switch was left on hand", "Have the next crew there restore it to power, or send the maintainer."},
	"switch-left-open":   {onSwitch, "A hand-thrown siding switch was left open", "Have a crew that is there restore it, or send the maintainer."},
	"spur-jammed":        {onSpur, "The hand switch's lock or derail is jammed", "Send the maintainer. Keep a train that is on the spur waiting, and work around one that is on the line."},
	"spur-ajar":          {onSpur, "The hand switch's circuit controller is out of adjustment", "Send the maintainer. Block both ends, and talk each train past the signal."},
	"power":              {onControlPoint, "The a.c. power is off", "Send the maintainer. Once the power is back, code a maintainer's call to put out the lamp."},
	"battery":            {onControlPoint, "The storage battery is flat", "Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."},
	"code-station":       {onControlPoint, "The field station's coding unit has failed", "Send the maintainer. Block, have the crew throw the switch by hand, then talk them past the signal."},
	"code-line":          {onControlPoint, "The code line is cut", "Send the maintainer. Hold trains short of the dead stations, where you cannot see them."},
	"code-noise":         {onControlPoint, "A swinging cross makes the code line noisy", "Watch that each control takes, and code again if not. Send the maintainer."},
	"carrier":            {onControlPoint, "The section's carrier equipment has failed", "Switch to the standby, code again what was lost, and send the maintainer."},
	"carrier-both":       {onControlPoint, "The section's carrier equipment has failed, and so has its standby", "Send the maintainer. Hold trains short of the dead stations, where you cannot see them."},
	"lamp-top":           {onSignal, "The signal's top lamp is burnt out", "Send the maintainer. Block both ends, and talk each train past the signal."},
	"lamp-bottom":        {onSignal, "The signal's lower lamp is burnt out", "Keep trains on the main track there, or talk them past. Send the maintainer."},
	"flasher":            {onSignal, "The flasher relay has stopped", "Allow more time for the meet, and send the maintainer."},
	"filament":           {onSignal, "The signal's main filament is burnt out", "Send the maintainer. Talk trains past a dark controlled signal."},
	"stuck-red":          {onSignal, "The searchlight mechanism is stuck at red", "Send the maintainer. Block both ends, and talk each train past the signal."},
	"stuck-green":        {onSignal, "The searchlight mechanism is stuck at green", "Hold every train that would use it, block, and send the maintainer."},
	"panel-lamp":         {onLamp, "A lamp in the machine is burnt out", "Find it with the lamp test, and send the maintainer to the office."},
	"office-power":       {onNothing, "The power is off at the office", "Send the maintainer to the office, and keep on dispatching."},
	"telephone":          {onControlPoint, "The station's telephone is dead", "Send the maintainer. Move trains there by signal only."},
	"break-in-two":       {onTrain, "A knuckle has broken", "Answer, and move your meets away from it."},
	"hot-box":            {onTrain, "A journal is running hot", "Answer, and move your meets away from it."},
	"engine":             {onTrain, "The engine has failed", "Send a helper, and run it out to the train."},
	"stall":              {onTrain, "The engine's sanders have failed, and it is slipping", "Have the crew double the hill or back to a siding, or send a helper."},
	"overrun":            {onTrain, "The engineman misjudges his stop", "Hold everything that could meet it. Then have it back up, or go on."},
	"mishear":            {onTrain, "The conductor mishears", "Tell him that he is wrong, and give it again."},
	"fog":                {onNothing, "There is fog", "Clear signals earlier, and allow more time for meets."},
	"sleet":              {onNothing, "There is sleet", "Line routes early, throw no switch that you need not, and watch that each control takes."},
	"slide":              {onWorks, "Rock has come through the slide fence onto the track", "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."},
	"bridge-fire":        {onWorks, "The deck of a bridge is on fire", "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."},
	"detector":           {onWorks, "The detector's circuit is broken", "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."},
	"dragging-equipment": {onTrain, "A brake beam is down", "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."},
	"plant-stuck":        {onWorks, "The plant will not lock up for our track", "Send the maintainer. Talk no train past the signals."},
	"derail-motor":       {onWorks, "The motor of the crossing's derails has failed", "Put the lever back as they lie, and send the maintainer."},
	"highway-flashers":   {onWorks, "The highway's flashers are dark", "Send the maintainer."},
	"indicator-stuck":    {onWorks, "A motor-car indicator is stuck at clear", "Keep trains out of a foreman's limits, as always, and send the maintainer."},
}
