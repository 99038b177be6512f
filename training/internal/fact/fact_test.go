package fact_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/rig"
)

func TestFactsFollowTheRailroad(t *testing.T) {
	r, memory := rig.New(t), &fact.Memory{}
	r.See = memory.Note
	r.Stand("A", "52R")
	c := r.Checker(memory)
	checks := map[string]fact.Check{}
	for _, line := range []string{
		"switch 51 reverse", "lever 51 switch R", "lamp 51 reverse lit", "column 56 blocked", "not switch 51 normal", "train A past 52R",
		"given Goodwin.siding east", "clock past 00:01", "heard hot box", "rule broken blocking", "shift over wreck",
	} {
		check, err := c.Read(line)
		r.Must(err)
		if holds, so := check(); holds {
			t.Errorf("%q holds too soon: %s", line, so)
		}
		checks[line] = check
	}
	r.Work("switch 51 R", "signal 52 R", "code 52", "block 56")
	r.Run(3 * unit.Minute)
	memory.Note(record.Event{Kind: event.KindTalk, Value: "We have a Hot Box."})
	r.Broken, r.EndedBy = []fact.Breach{{Rule: "Blocking", What: "It was off."}}, "A wreck."
	for line, check := range checks {
		if holds, so := check(); !holds {
			t.Errorf("%q does not hold: %s", line, so)
		}
	}
}

func TestAFactThatNamesNothingIsRefused(t *testing.T) {
	c := rig.New(t).Checker(&fact.Memory{})
	for line, want := range map[string]string{
		"weather fine": "is not a fact", "switch 999 normal": "999", "train B moving": `no train "B"`, "aspect 52R plaid": `no aspect "plaid"`,
		"given Goodwin.W.os east": "is an OS",
	} {
		if _, err := c.Read(line); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
	c.Expects = fact.NamedLater
	if _, err := c.Read("train H1 moving"); err != nil {
		t.Errorf("a helper that is yet to be called: %v", err)
	}
}

func TestAllHoldWaitsForATrainThatIsYetToCome(t *testing.T) {
	r := rig.New(t)
	c := r.Checker(&fact.Memory{})
	if c.AllHold() || c.AllHold("switch 51 normal", "train A stopped") {
		t.Error("all hold with no facts, or with no train")
	}
	if r.Stand("A", "52R"); !c.AllHold("switch 51 normal", "train A stopped") {
		t.Error("the train is not seen once it has come")
	}
}

func TestOnlyTheClockAndSpeedsChangeUnannounced(t *testing.T) {
	c := rig.New(t).Checker(&fact.Memory{})
	if moments, bySpeed := c.Unannounced([]string{"not clock past 00:02", "train A moving"}); !slices.Equal(moments, []unit.Seconds{120}) || bySpeed {
		t.Errorf("got %v and %t", moments, bySpeed)
	}
	if moments, bySpeed := c.Unannounced([]string{"train A under 20mph"}); len(moments) > 0 || !bySpeed {
		t.Errorf("for a speed, got %v and %t", moments, bySpeed)
	}
}
