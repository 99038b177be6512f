package typed

import (
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/unit"
)

func hms(h, m, s unit.Seconds) unit.Seconds { return h*unit.Hour + m*unit.Minute + s }

func TestTime(t *testing.T) {
	for want, texts := range map[Clock][]string{
		{At: hms(18, 10, 0)}:       {"18:10", "1810", "18.10", "18h10", "6:10 pm", "6:10PM", "6.10p", "610 P.M.", "6:10\u202fp. m.", "1810 hrs", " １８：１０ "},
		{At: hms(6, 10, 0)}:        {"6:10", "0610", "610", "6:10 a"},
		{At: hms(0, 5, 0)}:         {"12:05 AM", "0005"},
		{At: hms(12, 0, 0)}:        {"noon", "12 Noon", "12pm"},
		{}:                         {"midnight", "12 am", "0000"},
		{At: hms(23, 52, 10)}:      {"23:52:10", "11:52:10 pm"},
		{hms(23, 50, 0), -1, true}: {"23:50-1", "23:50 −1", "11:50 pm (-1)"},
		{hms(0, 5, 0), 1, true}:    {"00:05+1", "24:05", "2405", "12:05 am +1"},
		{hms(9, 0, 7), 12, true}:   {"09:00:07+12"},
		{hms(9, 0, 0), 0, true}:    {"09:00+0"},
	} {
		for _, text := range texts {
			if got, err := Time(text); got != want || err != nil {
				t.Errorf("Time(%q) = %v, %v; want %v", text, got, err, want)
			}
		}
	}
	for _, text := range []string{"", "6", "6:1", "12:60", "48:00", "13:05 am", "0:30 pm", "24:05+1", "6:10-7:10", "0610-0710", "6 hours", "soon"} {
		if got, err := Time(text); err == nil {
			t.Errorf("Time(%q) = %v; want it refused", text, got)
		}
	}
}

func TestTimeOn(t *testing.T) {
	day := time.Date(1947, time.December, 31, 22, 0, 0, 0, time.UTC)
	for text, want := range map[string]string{
		"6:10 pm": "18:10", "Dec 31 23:50": "23:50+0", "Jan 1, 00:05": "00:05+1", "Dec 30, 1947, 6:10 pm": "18:10-1",
		"1948-01-02T00:05:10": "00:05:10+2", "1 January at 9:00": "09:00+1", "08:50:00 on January 2": "08:50+2",
		"Jan 1, 2026, 09:00": "", "Gage 09:00": "", "Jan 1 24:05": "",
	} {
		if got, err := TimeOn(day, text); (err != nil) != (want == "") || err == nil && got.String() != want {
			t.Errorf("TimeOn(%q) = %v, %v; want %q", text, got, err, want)
		}
	}
}

func TestNumbers(t *testing.T) {
	const refused = -999
	for _, c := range []struct {
		measure Measure
		text    string
		want    int
	}{
		{Feet, "6,000", 6000}, {Feet, "6000 ft.", 6000}, {Feet, "6000′", 6000}, {Feet, "−20", -20}, {MPH, "45 M.P.H.", 45}, {"cars", "1 car", 1},
		{Minutes, "1 h 30 min", 90}, {Minutes, "5 minutes", 5}, {Seconds, "2 min", 120}, {Tons, "720.0", 720},
		{Feet, "100 cars", refused}, {Feet, "6,00", refused}, {Feet, "6.000", refused}, {Minutes, "90 s", refused}, {"", "5s", refused},
	} {
		if got, ok := c.measure.Whole(c.text); ok != (c.want != refused) || ok && got != c.want {
			t.Errorf("%q in %s = %d, %v; want %d", c.text, c.measure, got, ok, c.want)
		}
	}
	for text, want := range map[string]int{"419.3": 419300, "MP 419.3": 419300, "m.p.4": 4000, "milepost .2506": 251, "419,3": refused, "MP": refused} {
		if got, ok := Milepost.Thousandths(text); ok != (want != refused) || ok && got != want {
			t.Errorf("milepost %q = %d, %v; want %d", text, got, ok, want)
		}
	}
}

func TestDuration(t *testing.T) {
	for want, texts := range map[unit.Seconds][]string{
		0:             {"0 s"},
		90:            {"90s", "1.5m", "1 min 30 s", "90 Seconds", "90000ms", "+90s"},
		122:           {"2 min 2 s", "2m2s", "0:02:02"},
		hms(0, 30, 0): {"30 min", "30min.", "30 mins", "half an hour", ".5h", "30\u00a0minutes"},
		hms(1, 0, 0):  {"1 hour", "an hour", "1 hr", "1h0m0s", "1.h"},
		hms(1, 30, 0): {"1 h 30 min", "1.5h", "1,5 h", "1h30", "1 hr. 30 min.", "1 hour and 30 minutes", "1 hour, 30 minutes", "1h.5h"},
		hms(48, 0, 0): {"2 days", "2d"},
	} {
		for _, text := range texts {
			if got, err := Duration(text); got != want || err != nil {
				t.Errorf("Duration(%q) = %v, %v; want %v", text, got, err, want)
			}
		}
	}
	for text, why := range map[string]string{
		"30": "needs a unit", "1:30": "could be hours and minutes", "1.5s": "whole seconds", "99999999999h": "too long",
		"": "write it", "-5m": "write it", "1 30m": "write it", "1,500 s": "write it", "5 miles": "write it",
	} {
		if _, err := Duration(text); err == nil || !strings.Contains(err.Error(), why) {
			t.Errorf("Duration(%q): %v; want %q", text, err, why)
		}
	}
}

func TestDate(t *testing.T) {
	for _, text := range []string{"1947-03-11", "1947/3/11", "11 Mar 1947", "11-Mar-1947", "March 11, 1947", "Tuesday, March 11th, 1947", "mar. 11 1947"} {
		if got, err := Date(text); err != nil || got.Format(time.DateOnly) != "1947-03-11" {
			t.Errorf("Date(%q) = %v, %v", text, got, err)
		}
	}
	if _, err := Date("3/11/1947"); err == nil || !strings.Contains(err.Error(), "either the day or the month") {
		t.Errorf("3/11/1947: %v", err)
	}
}

func TestTrain(t *testing.T) {
	for want, texts := range map[string][]string{
		"23":      {"23", "No. 23", "no 23", "NO.23", "#23", "№ 23", "Train No. 23", "number 23"},
		"010":     {"No. 010"},
		"5035E":   {"5035E", "Extra 5035 East", "extra 5035e", "5035 east"},
		"5035W-2": {"Extra 5035 West-2"},
		"2-43":    {"2-43", "No. 2-43"},
		"North":   {"North", "train North"},
	} {
		for _, text := range texts {
			if got := Train(text); got != want {
				t.Errorf("Train(%q) = %q; want %q", text, got, want)
			}
		}
	}
}

func TestDirectionAndClass(t *testing.T) {
	for text, want := range map[string]unit.Direction{"East": unit.East, "west-bound": unit.West, "E.B.": unit.East, "north": unit.Neither} {
		if got, err := Direction(text); got != want || (err != nil) != (want == unit.Neither) {
			t.Errorf("Direction(%q) = %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]unit.Class{"Psgr.": unit.Passenger, "Way Freight": unit.Local, "freight train": unit.Freight, "Light engine": unit.Light, "second": ""} {
		if got, err := Class(text); got != want || (err != nil) != (want == "") {
			t.Errorf("Class(%q) = %v, %v", text, got, err)
		}
	}
}

func TestFind(t *testing.T) {
	names := []string{"O'Brien", "santa-fe", "Belén", "St. Louis", "Peña", "Pena", "Goodwin.W", "Vaughn–Belen"}
	for text, want := range map[string]int{
		"O’Brien": 0, "obrien": 0, "Santa  Fe": 1, "Bele\u0301n": 2, "BELEN": 2, "st louis": 3, "St.-Louis": 3,
		"peña": 4, "Pen\u0303a": 4, "pena": 5, "goodwin.w": 6, "Vaughn - Belen": 7, "GoodwinW": -1, "": -1,
	} {
		if got, err := Find(text, names); got != want || err != nil {
			t.Errorf("Find(%q) = %d, %v; want %d", text, got, err, want)
		}
	}
	if _, err := Find("Péna", names); err == nil || !strings.Contains(err.Error(), "Peña or Pena") {
		t.Errorf("Péna: %v", err)
	}
}
