package failure

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const holdAndBlock = "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."

// worksFailures is never changed.
var worksFailures = []Failure{
	{
		ID: "slide", Target: OnWorks, strike: (*Damage).blockTrack, mending: 60 * minutes, fits: []territory.WorksKind{territory.SlideFence},
		Cause:    "Rock has come through the slide fence onto the track",
		Symptom:  "The fence's lamp turns red, and so do its signals. A train that is past them is wrecked unless it stops in sight of the rock.",
		Response: holdAndBlock,
	},
	{
		ID: "bridge-fire", Target: OnWorks, strike: (*Damage).blockTrack, mending: 60 * minutes, fits: []territory.WorksKind{territory.FireDetector},
		Cause:    "The deck of a bridge is on fire",
		Symptom:  "The detector's lamp turns red, and so do its signals. A train that runs onto the bridge goes through it.",
		Response: holdAndBlock,
	},
	{
		ID: Detector, Target: OnWorks, strike: (*Damage).trip, mending: 15 * minutes,
		fits:     []territory.WorksKind{territory.FireDetector, territory.SlideFence, territory.DraggingDetector},
		Cause:    "The detector's circuit is broken",
		Symptom:  "Its lamp turns red, and so do its signals. The track is sound, but you cannot know that.",
		Response: holdAndBlock,
	},
	{
		ID: DraggingEquipment, Target: OnTrain, strike: (*Damage).drag, passing: 8 * unit.Hour, fits: []territory.WorksKind{territory.DraggingDetector},
		Cause:    "A brake beam is down",
		Symptom:  "Nothing shows until the train trips a dragging-equipment detector. Once it has stopped, the crew finds the beam.",
		Response: holdAndBlock,
	},
	{
		ID: "plant-stuck", Target: OnWorks, strike: (*Damage).jam, mending: 30 * minutes, fits: []territory.WorksKind{territory.Drawbridge, territory.ForeignPlant},
		Cause:    "The plant will not lock up for our track",
		Symptom:  "After the next boat or foreign train its lamp stays lit, and no signal clears into its block.",
		Response: "Send the maintainer. Talk no train past the signals.",
	},
	{
		ID: "derail-motor", Target: OnWorks, strike: (*Damage).jam, mending: 35 * minutes, fits: []territory.WorksKind{territory.Crossing},
		Cause:    "The motor of the crossing's derails has failed",
		Symptom:  "The derails do not move. If they are on, the other railroad waits. If they are off, our signals stay at Stop.",
		Response: "Put the lever back as they lie, and send the maintainer.",
	},
	{
		ID: "highway-flashers", Target: OnWorks, strike: (*Damage).darkenFlashers, mending: 15 * minutes, fits: []territory.WorksKind{territory.Flashers},
		Cause:    "The highway's flashers are dark",
		Symptom:  "The panel shows nothing wrong. The next crew over the road reports it.",
		Response: "Send the maintainer.",
	},
	{
		ID: "indicator-stuck", Target: OnWorks, strike: (*Damage).jam, mending: 15 * minutes, WrongSide: true, fits: []territory.WorksKind{territory.Indicator},
		Cause:    "A motor-car indicator is stuck at clear",
		Symptom:  "The panel shows nothing wrong. A gang gets no warning of a train in its limits.",
		Response: "Keep trains out of a foreman's limits, as always, and send the maintainer.",
	},
}
