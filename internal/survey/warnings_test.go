package survey_test

import (
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/training"
)

// expectOf checks what follows a heading of five lines. Each case wants one warning, or with "" none.
func expectOf(t *testing.T, heading string, cases map[string]string) {
	t.Helper()
	for body, want := range cases {
		s, remarks := survey.Scenario("f", []byte("format: 1\nid: a\nname: A\nterritory: waynoka-canadian\nstart: '09:00'\n"+heading+body+"\n"), territory.Builtin)
		if s == nil {
			t.Errorf("%s was refused", body)
		}
		if want == "" {
			expect(t, remarks)
		} else {
			expect(t, remarks, want)
		}
	}
}

func TestScriptLinesThatComeToNothing(t *testing.T) {
	const never, tried = "7 warning: this will not happen, since ", "7 warning: this did not happen in a trial by the automatic dispatcher, for at "
	expectOf(t, "trains: {id: 1, from: Woodward, to: Gage, ready: '10:00'}\nscript: ", map[string]string{ //nolint:gosec // It is trains that pass.
		"[at 10:05 fail engine 1 for 5m, when 1 passes Fargo after 1m hold 1, at 11:00 release 1]":     "",
		"[after 1m train X local west before Gage.W.leave, after 2m fail engine X, every 1h fail any]": "",
		"[at 09:30 fail engine 1, after 1m cancel 1]":                                                  "",

		"at 09:30 fail engine 1":              never + "No. 1 is not ready until 10:00",
		"at 9:30 am fail engine No. 1":        never + "No. 1 is not ready until 10:00",
		"after 1m after 1m hold 1":            never + "No. 1 is not ready until 10:00",
		"at 10:05 fail engine 2":              never + `there is no train "2"`,
		"when 1 passes Goodwin fail fog":      never + "No. 1 runs from Woodward to Gage",
		"[at 11:00 end, at 11:30 fail fog]":   never + "the script ends the shift before it",
		"at 09:30 end":                        "7 warning: this ends the shift at 09:30, so No. 1 is never called",
		"at 08:50 fail fog":                   "7 warning: 08:50 is 10m before the start",
		"when 1 passes Fargo at 10:00 say hi": "7 warning: 10:00 is ",
		"at 9:30pm fail fog":                  "7 warning: this comes ",
		"at 13:00 fail engine 1":              tried + "13:00 No. 1 has finished its run",
		"at 09:30 repair fog":                 tried + "09:30 there is no such failure",
		"at 09:30 speed 9999":                 tried + "09:30 the speed cannot be 9999",
		"at 09:30 every 5s say hi":            tried + "09:30 that is too often",
		"at 09:30 cancel 7":                   tried + "09:30 no command numbered 7",
		"at 09:30 when 2 passes Gage say hi":  tried + `09:30 there is no train "2"`,
		"every 2h fail engine 2":              tried,
		"at 09:30 say Meet train #1":          "7 warning: # begins a comment",

		"[when 1 passes Gage say hi, at 09:30 remove 1]": tried + "09:30 No. 1 was annulled without passing Gage",
	})
}

func TestTimesThatCannotBeMeant(t *testing.T) {
	const head = "6 warning: No. 1 "
	expectOf(t, "trains: {id: 1, class: passenger, from: Canadian, to: Waynoka, ", map[string]string{
		"stops: {station: Woodward, leave: '10:30'}}":      "",
		"ready: '08:50', day: 1}":                          "",
		"ready: '08:50+1'}":                                "",
		"ready: 9:00 AM, on-line: {before: Gage.E.leave}}": "",
		"ready: '20:00'}":                                  "",
		"ready: '08:50'}":                                  head + "is ready at 08:50, which is 10 min before the start",
		"ready: '06:00'}":                                  head + "is ready at 06:00, which is 3 h 00 before the start",
		"stops: {station: Woodward, leave: '09:10'}}":      head + "cannot leave Woodward at 09:10",
		"stops: {station: Woodward, leave: 10:30 PM}}":     head + "could be at Woodward by 10:0",
		"ready: '10:00', on-line: {before: Gage.E.leave}}": head + "is on the line as the shift begins, so its ready does nothing",
	})
	expectOf(t, "traffic: {from: Canadian, to: Waynoka, engines: 1, ", map[string]string{
		"per-day: [0, 1]}": "",
		"per-day: 0}":      "6 warning: this flow calls no trains",
		"per-day: 2, stops: {station: Gage, leave: '12:00'}}": "6 warning: every train of this flow is held at Gage",
	})
}

func TestAJamAtTheStart(t *testing.T) {
	const three = `trains:
  - {id: A, from: Canadian, to: Waynoka, on-line: {before: Gage.E.leave}}
  - {id: B, from: Canadian, to: Waynoka, on-line: {before: Gage.E.leave-siding}}
  - {id: C, from: Waynoka, to: Canadian, on-line: {before: Fargo.W.leave}}
`
	const jammed = "10 warning: A, B, C and D are jammed from the start"
	expectOf(t, three, map[string]string{
		"": "",
		"  - {id: D, from: Waynoka, to: Canadian, on-line: {before: Fargo.W.leave-siding}}": jammed,
		"  - {id: D, from: Fargo, to: Canadian}":                                            jammed,
	})
}

func TestNoBuiltInScenarioIsWarnedOf(t *testing.T) {
	for _, id := range training.ScenarioIDs() {
		s, err := training.BuiltinScenario(id)
		if err != nil {
			t.Fatal(err)
		}
		if _, remarks := survey.Scenario(id, []byte(s.Source), territory.Builtin); len(remarks) > 0 {
			t.Errorf("%s: %v", id, remarks)
		}
	}
}
