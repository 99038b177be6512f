package review

import (
	"slices"
	"strings"
	"testing"
)

func TestTheSheetMarksTheFieldsOwnMeets(t *testing.T) {
	s := work(t, builtin(t, "waynoka-canadian"), "hand back; skip 36h")
	sheet := NewSheet(s, nil)
	var marked, met []string
	for _, train := range sheet.Day(0).Trains {
		if train.Times[1].Departed.IsZero() && train.Cars > 0 {
			t.Errorf("%s has no time at %s", train.ID, train.Times[1].Station)
		}
	}
	for _, train := range sheet.Trains {
		for _, p := range train.Times {
			for _, other := range p.Met {
				if train.Direction == "east" {
					marked = append(marked, p.Station+" "+train.Label+" "+other)
				}
			}
		}
	}
	for _, m := range s.deskOf(duty{seat: s.postings()[0].seats[0], postings: s.postings()}).meets() {
		met = append(met, m.Station+" "+m.Eastward+" "+m.Westward)
	}
	// The sheet also marks a train that waited off the line, before its run or on a spur. The field counts no meet there.
	for _, train := range s.runs() {
		for _, place := range append(train.Stops, train.From) {
			if spur := s.Setup.Scenario.Territory.SpurNamed(place); spur != nil {
				place = s.Setup.Scenario.Territory.Stations[spur.Station].Name
			} else if place != train.From {
				continue
			}
			marked = slices.DeleteFunc(marked, func(mark string) bool {
				return strings.HasPrefix(mark, place+" ") && strings.Contains(mark+" ", " "+train.Label+" ") && !slices.Contains(met, mark)
			})
		}
	}
	slices.Sort(marked)
	if slices.Sort(met); len(met) < 10 || !slices.Equal(marked, met) {
		t.Errorf("the sheet has %v\nthe field had %v", marked, met)
	}
}

func TestATrainOverMidnightIsOnBothDays(t *testing.T) {
	sheet := NewSheet(work(t, written(t, "start: '23:55'"), fromWest+through+"skip 20m; remove A; hand back; skip 25h"), nil)
	if sheet.Days() != 3 || len(sheet.Day(0).Eastward) != 1 || len(sheet.Day(1).Eastward) != 1 || len(sheet.Day(2).Eastward) != 0 {
		t.Fatalf("%d days, and trains %+v", sheet.Days(), sheet.Trains)
	}
	goodwin := sheet.Trains[0].Times[slices.IndexFunc(sheet.Stations, func(s Station) bool { return s.Name == "Goodwin" })]
	if first, second := sheet.Day(0).Time(goodwin.Departed), sheet.Day(1).Time(goodwin.Departed); first != second+"+1" || !strings.HasPrefix(second, "00:") {
		t.Errorf("it left Goodwin at %q and %q", first, second)
	}
	day := sheet.Day(1)
	if len(day.Weather) != 4 || day.Time(day.Weather[1].When) != "06:00" {
		t.Errorf("weather %+v", day.Weather)
	}
	if turns := day.Dispatchers; len(turns) != 2 || turns[0].Name != "Trainee" || day.Time(turns[0].Until) != "00:15" || turns[1].Name != "Automatic dispatcher" {
		t.Errorf("dispatchers %+v", turns)
	}
}

func TestTheOfficeKnowsOfAFailureOnlyWhenItIsTold(t *testing.T) {
	s := work(t, written(t, ""), deadBlock+atGoodwin+"skip 10m")
	if office := OfficeSheet(s, nil).Unusual; len(office) > 0 {
		t.Errorf("the office has %+v", office)
	}
	if all := NewSheet(s, nil).Unusual; len(all) != 1 || !slices.Equal(all[0].Trains, []string{"A"}) {
		t.Errorf("the review has %+v", all)
	}
	told := OfficeSheet(work(t, written(t, ""), deadBlock+"send maintainer 56; skip 3h"), nil).Unusual
	if !slices.ContainsFunc(told, func(u Unusual) bool { return strings.Contains(u.What, "bond wire") }) {
		t.Errorf("the office has %+v", told)
	}
}
