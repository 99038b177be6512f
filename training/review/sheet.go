package review

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// Sheet is the dispatcher's record of train movements.
type Sheet struct {
	Shift     string `json:"shift"`
	Railroad  string `json:"railroad"`
	Territory string `json:"territory"`
	Timetable string `json:"timetable"`
	// Office is where the sheet is kept.
	Office      string    `json:"office"`
	From        Moment    `json:"from"`
	Until       Moment    `json:"until"`
	Dispatchers []Turn    `json:"dispatchers"`
	Weather     []Weather `json:"weather"`
	// Stations run from east to west, so that westward trains read down.
	Stations []Station `json:"stations"`
	Trains   []Train   `json:"trains"`
	Unusual  []Unusual `json:"unusual_events"`
	Remarks  []Note    `json:"remarks"`
}

// Station is a line of the sheet.
type Station struct {
	Name     string  `json:"name"`
	Call     string  `json:"office_call"`
	Milepost float64 `json:"milepost"`
	// Miles is the distance from the station above.
	Miles float64 `json:"miles_from_last"`
}

// Train is a column of the sheet.
type Train struct {
	ID        string     `json:"id"`
	Label     string     `json:"label"`
	Class     unit.Class `json:"class"`
	Direction string     `json:"direction"`
	Engine    string     `json:"engine"`
	Cars      int        `json:"cars"`
	Tons      unit.Tons  `json:"tons"`
	From      string     `json:"from"`
	To        string     `json:"to"`
	Called    Moment     `json:"called"`
	// Finished is when it arrived, or was annulled.
	Finished Moment `json:"finished"`
	Annulled bool   `json:"annulled"`
	Crews    []Crew `json:"crews"`
	// Times has an entry for each of the sheet's stations.
	Times []Passing `json:"times"`
}

// Passing is a train at a station. It arrives at the first control point there, and departs from the last.
type Passing struct {
	Station  string `json:"station"`
	Arrived  Moment `json:"arrived"`
	Departed Moment `json:"departed"`
	Siding   bool   `json:"siding"`
	// Met has the labels of the opposing trains that were at the station with it.
	Met []string `json:"met,omitempty"`

	// cleared is when its rear was out of the station.
	cleared unit.Seconds
}

// OfficeKinds lists the kinds of event that [OfficeSheet] reads.
func OfficeKinds() []training.EventKind {
	return []training.EventKind{
		training.EventCalled, training.EventDesks, training.EventTrain, training.EventWorked, training.EventReport,
		training.EventSent, training.EventFault, training.EventAccident,
	}
}

// OfficeSheet makes the sheet from what the office knows: its OS records, its telephone and its window.
func OfficeSheet(s *Shift, remarks []Note) *Sheet {
	t := s.line()
	sheet := &Sheet{
		Shift: s.ID, Railroad: t.Practice.Name, Territory: t.Name, Office: cmp.Or(t.OfficeName, t.Stations[t.Office].Name),
		Timetable: t.Name + ", in effect " + s.Moment(0).Clock.Format(LongDate),
		From:      s.Moment(0), Until: s.Moment(s.Until), Dispatchers: s.turns(), Weather: s.weather(), Stations: stations(t),
		Trains: []Train{}, Unusual: s.reported(), Remarks: append([]Note{}, remarks...),
	}
	passages, changes := map[string][]panel.OS{}, s.crewChanges()
	for _, os := range s.OS {
		passages[os.Train] = append(passages[os.Train], os)
	}
	for _, r := range s.runs() {
		train := Train{
			ID: r.Train, Label: r.Label, Class: r.Class, Direction: r.Direction.String(), Engine: s.engineNumber(r),
			Cars: r.Cars, Tons: r.Tons, From: r.From, To: r.To, Called: s.Moment(r.Due), Annulled: r.annulled,
			Crews: s.crews(r, changes[r.Train]), Times: s.passings(r, passages[r.Train]),
		}
		if r.finished != training.Never {
			train.Finished = s.Moment(r.finished)
		}
		sheet.Trains = append(sheet.Trains, train)
	}
	sheet.markMeets(t)
	return sheet
}

// NewSheet is [OfficeSheet] with every failure among its unusual events, whether or not the office learned of it.
func NewSheet(s *Shift, remarks []Note) *Sheet {
	sheet := OfficeSheet(s, remarks)
	for _, f := range s.failures(s.spells()) {
		text := f.Title + "."
		if !f.Ended.IsZero() {
			text += " Over at " + f.Ended.Clock.Format("15:04") + "."
		}
		sheet.Unusual = append(sheet.Unusual, Unusual{f.Began, text, f.Trains})
	}
	slices.SortStableFunc(sheet.Unusual, func(a, b Unusual) int { return int(a.When.At - b.When.At) })
	return sheet
}

func stations(t *territory.Territory) []Station {
	var all []Station
	taken := map[string]bool{}
	for i, station := range slices.Backward(t.Stations) {
		line := Station{Name: station.Name, Call: officeCall(station.Name, taken), Milepost: station.Milepost.Miles()}
		if i+1 < len(t.Stations) {
			line.Miles = math.Round(float64(t.Stations[i+1].At-station.At)*10/float64(unit.Mile)) / 10
		}
		all = append(all, line)
	}
	return all
}

// officeCall takes a name's first letter, and the last other that no station has.
func officeCall(name string, taken map[string]bool) string {
	letters := []rune(strings.ToUpper(strings.Join(strings.Fields(name), "")))
	call := string(letters)
	for _, second := range slices.Backward(letters[1:]) {
		if short := string([]rune{letters[0], second}); !taken[short] {
			call = short
			break
		}
	}
	taken[call] = true
	return call
}

func (s *Shift) passings(r *run, records []panel.OS) []Passing {
	t := s.line()
	times := make([]Passing, len(t.Stations))
	for i := range t.Stations {
		times[i] = Passing{Station: t.Stations[i].Name, cleared: or(r.finished, s.Until)}
	}
	for _, os := range records {
		cp := &t.ControlPoints[os.ControlPoint]
		p, station := &times[cp.Station], &t.Stations[cp.Station]
		p.Siding = p.Siding || os.Track == "siding"
		if station.Ends[os.Direction] == os.ControlPoint {
			p.Departed, p.cleared = s.Moment(os.Entered), or(os.Left, s.Until)
		} else if station.Ends[os.Direction.Opposite()] == os.ControlPoint && p.Arrived.IsZero() {
			p.Arrived = s.Moment(os.Entered)
		}
	}
	slices.Reverse(times)
	return times
}

// markMeets finds the opposing trains that were at a station together. Waiting in a yard is no meet.
func (sheet *Sheet) markMeets(t *territory.Territory) {
	for row := range sheet.Stations {
		if t.Stations[len(t.Stations)-1-row].Yard {
			continue
		}
		type visit struct {
			train *Train
			since unit.Seconds
		}
		var visits []visit
		for i := range sheet.Trains {
			if train := &sheet.Trains[i]; !train.Times[row].Arrived.IsZero() {
				visits = append(visits, visit{train, train.Times[row].Arrived.At})
			} else if !train.Times[row].Departed.IsZero() && train.From == sheet.Stations[row].Name {
				visits = append(visits, visit{train, train.Called.At})
			}
		}
		slices.SortStableFunc(visits, func(a, b visit) int { return int(a.since - b.since) })
		for i, first := range visits {
			for _, second := range visits[i+1:] {
				a, b := &first.train.Times[row], &second.train.Times[row]
				if second.since > a.cleared {
					break
				}
				if first.train.Direction != second.train.Direction {
					a.Met, b.Met = append(a.Met, second.train.Label), append(b.Met, first.train.Label)
				}
			}
		}
	}
}

// LongDate is the layout of a date in a heading.
const LongDate = "January 2, 2006"

// Days counts the dates that the sheet covers.
func (sheet *Sheet) Days() int { return sheet.dayOf(sheet.Until) + 1 }

func (sheet *Sheet) dayOf(m Moment) int { return daysBetween(sheet.From.Clock, m.Clock) }

func daysBetween(a, b time.Time) int {
	const day = 24 * time.Hour
	return int(b.Truncate(day).Sub(a.Truncate(day)) / day)
}
