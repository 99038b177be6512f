package training

import "testing"

func TestARunWaitsForACrewThatIsMendingItsTrain(t *testing.T) {
	const oneTrain = "trains: [{id: A, from: Canadian, to: Shattuck, on-line: {before: 56RA}}]"
	for script, jammed := range map[string]bool{"fail engine A for 13h": false, "every 1h fail engine A for 13h; fail engine A for 13h": true} {
		if _, r := work(t, Setup{Scenario: beginWith(t, oneTrain).setup.Scenario}, script); r.Deadlocked != jammed {
			t.Errorf("with %q, deadlocked is %t", script, r.Deadlocked)
		}
	}
}
