package web

import (
	"strings"
	"testing"
)

func TestALinkThatWorksOnlyHereSaysSo(t *testing.T) {
	s := newSite(t, PracticeClosed)
	places := map[string]int{"/": 1, s.startClass(emptyRailroadOrder).Link: 2, deskPath(s.create(emptyRailroadOrder).ID) + "/console": 2}
	for host, warned := range map[string]int{
		"127.0.0.1:8080": 1, "[::1]:8080": 1, "LocalHost": 1, "ctc.localhost": 1, "0.0.0.0:8080": 1, "192.0.2.7:8080": 0, "ctc.example.org": 0,
	} {
		for path, n := range places {
			if got := strings.Count(s.script(siteKey).with("Host", host).get(path).body, "only on this computer"); got != n*warned {
				t.Errorf("%s at %s has %d warnings, want %d", path, host, got, n*warned)
			}
		}
	}
}
