package event

import (
	"slices"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// roundTrip holds each payload to the text that stored records have, both ways.
func roundTrip[Payload, Text comparable](t *testing.T, write func(Payload) Text, read func(Text) Payload, cases map[Text]Payload) {
	t.Helper()
	for text, payload := range cases {
		if got := write(payload); got != text {
			t.Errorf("%#v is written %#v, want %#v", payload, got, text)
		}
		if got := read(text); got != payload {
			t.Errorf("%#v is read as %#v, want %#v", text, got, payload)
		}
	}
}

func TestEachPayloadIsReadAsItWasWritten(t *testing.T) {
	writeMeet := func(m Meet) (text [2]string) {
		text[0], text[1] = m.Write()
		return text
	}
	roundTrip(t, writeMeet, func(text [2]string) Meet { return ReadMeet(text[0], text[1]) }, map[[2]string]Meet{
		{"24 23", "Gage:non-stop"}:      {"24", "23", "Gage", NonStop},
		{"A B", "Sand Pass:stopped"}:    {"A", "B", "Sand Pass", Stopped},
		{"A B", "Spur 2: Mill:at-work"}: {"A", "B", "Spur 2: Mill", AtWork},
	})
	roundTrip(t, Fault.Subject, ReadFault, map[string]Fault{
		"stuck-green 52R": {"stuck-green", "52R"}, "fog ": {Kind: "fog"}, "code-line Gage to Higgins": {"code-line", "Gage to Higgins"},
	})
	roundTrip(t, Authority.Subject, ReadAuthority, map[string]Authority{
		"A pass 52R Gage.main": {"A", "52R", "Gage.main"}, "A pass 52R": {"A", "52R", ""}, "pass work Gage.main": {"pass", "", "Gage.main"},
	})
	roundTrip(t, Tag.Value, ReadTag, map[string]Tag{
		"Gage.main east freight": {"Gage.main", "east", unit.Freight, ""}, "Gage.main west light 23": {"Gage.main", "west", unit.Light, "23"}, "": {},
	})
	roundTrip(t, Worker.Subject, ReadWorker, map[string]Worker{"maintainer-Gage Maintainer, Gage": {"maintainer-Gage", "Maintainer, Gage"}})
	roundTrip(t, Standing.Value, ReadStanding, map[string]Standing{"meet 23": {"meet", "23"}, "signal": {Reason: "signal"}, "": {}})
	roundTrip(t, Spur.Value, ReadSpur, map[string]Spur{
		"locked dark dark": {"locked", "dark", "dark", ""}, "reversed yellow E L1 L2": {"reversed", "yellow", "E", "L1 L2"},
	})
	roundTrip(t, WriteRoute, ReadRoute, map[string]locking.Route{
		"": locking.Free, "called": locking.Called, "clear": locking.Cleared, "used": locking.InUse, "1": 1, "86700": 86700,
	})

	const text = "dispatcher dispatcher-2 automatic"
	if seats := []string{"dispatcher", "dispatcher-2", "automatic"}; WriteDesks(seats) != text || !slices.Equal(ReadDesks[string](text), seats) {
		t.Errorf("the desks are written %q, and read as %q", WriteDesks(seats), ReadDesks[string](text))
	}
}

func TestWhatIsMissingIsReadAsNothing(t *testing.T) {
	if got := ReadMeet("A", "Gage"); got != (Meet{East: "A"}) {
		t.Errorf("half a meet is %+v", got)
	}
	if got := ReadAuthority(""); got != (Authority{}) {
		t.Errorf("no authority is %+v", got)
	}
	if got := ReadSpur(""); got != (Spur{"locked", "dark", "dark", ""}) {
		t.Errorf("a spur with no event is %+v", got)
	}
	if got := ReadRoute("-9"); got != locking.Free {
		t.Errorf("a route in no state is %d", got)
	}
}
