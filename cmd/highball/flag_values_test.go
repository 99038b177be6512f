package main

import (
	"strings"
	"testing"
)

func TestFlagsAndArgumentsAreReadAsPeopleType(t *testing.T) {
	inFolder(t, map[string]string{"line.csv": "station,milepost,siding\nAspen,0,\nO'Brien,8,6000\nSummit,16,\n"})
	for _, pair := range [][2][]string{
		{{"run", "An ordinary day", "--for", "30 min", "--fail-every", "2 days", "--json"}, {"run", "waynoka-canadian", "--for", "30m", "--fail-every", "48h", "--json"}},
		{{"import", "stations", "line.csv", "--railroad", "Santa Fe", "--freight-mph", "40 mph"}, {"import", "stations", "line.csv", "--freight-mph", "40"}},
	} {
		code, got, messages := highball(t, pair[0]...)
		if wantCode, want, _ := highball(t, pair[1]...); code != wantCode || got != want || got == "" {
			t.Errorf("%q gave %d, %s%s\nwant %d, %s", pair[0], code, got, messages, wantCode, want)
		}
	}
	if code, _, messages := highball(t, "run", "march-2", "--for", "1:30"); code != exitBadUsage || !strings.Contains(messages, "could be hours and minutes") {
		t.Errorf("--for 1:30 gave %d and %q", code, messages)
	}
}
