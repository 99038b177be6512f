package fact

import (
	"strings"

	"github.com/highball/highball/training/internal/language"
)

// kind is one form of fact. Its read refuses a name or a value that the railroad does not have.
type kind struct {
	form string
	read func(*Checker, language.Args) (Check, error)
}

const (
	lampForm  = "lamp CP " + LampNames + " lit|dark|flashing"
	clockForm = "clock past TIME"
	speedForm = "train TRAIN under SPEED"
	leverForm = "lever CP switch|signal L|N|R"
)

func kinds() []kind {
	return []kind{
		{"switch CP normal|reverse|moving", (*Checker).switchFact},
		{"signal SIGNAL proceed|stop", (*Checker).signalFact},
		{"signal SIGNAL lit|unlit", (*Checker).litFact},
		{"aspect SIGNAL NAME", (*Checker).aspectFact},
		{"lights SIGNAL COLORS", (*Checker).lightsFact},
		{"track TRACK occupied|clear", (*Checker).trackFact},
		{"given TRACK east|west", (*Checker).givenFact},
		{"energy TRACK steady|code east|west", (*Checker).energyFact},
		{"stick SIGNAL up|down", (*Checker).stickFact},
		{"lamp office power lit|dark", (*Checker).powerFact},
		{lampForm, (*Checker).lampFact},
		{"spur SPUR locked|opened|released|reversed", (*Checker).spurFact},
		{"spur SPUR dwarf|letter|lamp STATE", (*Checker).spurLightFact},
		{"spur SPUR holds TRAIN", (*Checker).inClearFact},
		{"panel dark", (*Checker).darkFact},
		{"works WORKS " + worksStates, (*Checker).worksFact},
		{"works WORKS lamp " + worksLamps + " lit|dark", (*Checker).worksLampFact},
		{leverForm, (*Checker).leverFact},
		{"column CP blocked|free", (*Checker).blockingFact},
		{"control CP lost", (*Checker).lostFact},
		{clockForm, (*Checker).clockFact},
		{"train TRAIN moving|stopped|gone", (*Checker).motionFact},
		{"train TRAIN past|clear-of SIGNAL", (*Checker).passageFact},
		{speedForm, (*Checker).speedFact},
		{"call PARTY waiting", (*Checker).callFact},
		{"heard TEXT", (*Checker).heardFact},
		{"rule broken [TEXT]", (*Checker).ruleFact},
		{"shift over [TEXT]", (*Checker).overFact},
	}
}

// Forms returns every form of fact.
func Forms() []language.Form {
	var forms []language.Form
	for _, k := range kinds() {
		forms = append(forms, language.NewForm(k.form))
	}
	return forms
}

// is makes the check of a fact that names one of several states.
func is(want, subject string, state func() string) Check {
	return func() (bool, string) {
		now := state()
		return strings.EqualFold(now, want), subject + " " + now
	}
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
