package maintenance

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// These are estimates. A maintainer goes by road, so he needs no authority.
const (
	settingOutTime          = 5 * unit.Minute
	roadSpeed      unit.MPH = 30
	// A maintainer takes from searchLeast to searchMost to find a fault, or to be sure that there is none.
	searchLeast, searchMost = 4 * unit.Minute, 12 * unit.Minute
)

// Office is the job of going to the office itself, in place of a control point.
const Office territory.ControlPointID = territory.None

// maintainer is a signal maintainer. Each code section has one, and the office has the last.
type maintainer struct {
	Name string
	// Home is his headquarters, or None for the office.
	Home territory.StationID
	// He left From at Left, and gets to Place at Arrives.
	From, Place   unit.Feet
	Left, Arrives unit.Seconds
	// Jobs are where he has been sent, the one in hand first. Until is when its Stage ends.
	Jobs  []territory.ControlPointID
	Stage stage
	Until unit.Seconds
	// Mending is a copy of the fault in hand, and Mended counts those done on this job.
	Mending *failure.Fault
	Mended  int
	// SawCallLamp is true once he has rung about the call lamp that is lit where he is.
	SawCallLamp bool `stored:"Saw"`
}

type stage int8

const (
	idle stage = iota
	searching
	mending
)

func newMaintainers(t *territory.Territory) []*maintainer {
	var all []*maintainer
	for section := range t.CodeSections {
		var stations []territory.StationID
		for i := range t.ControlPoints {
			if cp := &t.ControlPoints[i]; cp.CodeSection == section && !cp.Local() {
				stations = append(stations, cp.Station)
			}
		}
		if stations = slices.Compact(stations); len(stations) > 0 {
			home := stations[len(stations)/2]
			at := t.Stations[home].At
			all = append(all, &maintainer{Name: "maintainer-" + territory.Hyphenated(t.Stations[home].Name), Home: home, From: at, Place: at})
		}
	}
	at := t.Stations[t.Office].At
	return append(all, &maintainer{Name: "maintainer-office", Home: territory.None, From: at, Place: at})
}

func (m *maintainer) whereAt(now unit.Seconds) unit.Feet {
	if now >= m.Arrives || m.Arrives == m.Left {
		return m.Place
	}
	return m.From + unit.Feet(int64(m.Place-m.From)*int64(max(0, now-m.Left))/int64(m.Arrives-m.Left))
}

func driveTime(from, to unit.Feet) unit.Seconds {
	return unit.Seconds(int64(max(to-from, from-to)) * int64(unit.Hour) / (int64(roadSpeed) * int64(unit.Mile)))
}

func (m *maintainer) drive(to unit.Feet, leaving unit.Seconds) {
	m.From, m.Place, m.Left, m.Arrives = m.Place, to, leaving, leaving+driveTime(m.Place, to)
}

func (f *Forces) jobSite(job territory.ControlPointID) (unit.Feet, string) {
	if job == Office {
		return f.t.Stations[f.t.Office].At, "the office"
	}
	return f.t.ControlPoints[job].At, f.t.ControlPoints[job].Label
}

// SendMaintainer sends whichever maintainer can be soonest at a control point, or at the Office.
func (f *Forces) SendMaintainer(job territory.ControlPointID) {
	at, label := f.jobSite(job)
	const eachJob = 45 * unit.Minute
	var best *maintainer
	cost := func(m *maintainer) unit.Seconds { return driveTime(m.Place, at) + unit.Seconds(len(m.Jobs))*eachJob }
	for _, m := range f.Maintainers {
		if slices.Contains(m.Jobs, job) {
			signalman{f, m}.say(phone.Reply, job, "I have that already. %s", signalman{f, m}.progress())
			return
		}
		if (m.Home == territory.None) == (job == Office) && (best == nil || cost(m) < cost(best)) {
			best = m
		}
	}
	s := signalman{f, best}
	f.railroad.Sent(best.Name, label)
	if best.Jobs = append(best.Jobs, job); len(best.Jobs) > 1 {
		s.say(phone.Reply, job, "I will go to %s when I am through here.", label)
		return
	}
	s.beginJob()
}

// signalman is a maintainer, on the telephone and at work.
type signalman struct {
	f *Forces
	m *maintainer
}

func (s signalman) Speaker() phone.Message {
	who, at := "Maintainer, office", s.m.whereAt(s.f.plant.Now)
	if s.m.Home != territory.None {
		who = "Maintainer, " + s.f.t.Stations[s.m.Home].Name
	}
	return phone.Message{Party: s.m.Name, Who: who, Station: s.f.t.Nearest(at), Place: at,
		Track: territory.None, Signal: territory.None, Direction: unit.Neither}
}

func (s signalman) say(topic phone.Topic, job territory.ControlPointID, format string, args ...any) {
	m := s.Speaker()
	m.Order.ControlPoint = job
	if of := s.m.Mending; (topic == phone.BrokenRail || topic == phone.Mended) && of.Kind == failure.BrokenRail {
		m.Rail = s.f.faults.TargetName(of)
	}
	s.f.phone.Report(m, topic, format, args...)
}

func (s signalman) Hear(o phone.Order) (string, phone.Order, error) {
	switch o.Kind {
	case phone.Ask:
		return s.progress(), phone.Order{}, nil
	case phone.OK, phone.Wait, phone.Go:
		return "", phone.Order{}, nil
	default:
		return "", phone.Order{}, errors.New("a maintainer can be asked how he is doing, or sent somewhere")
	}
}

func (signalman) Act(phone.Order) string { return "" }

func (s signalman) progress() string {
	m, now := s.m, s.f.plant.Now
	if m.Stage == idle {
		return "I am at " + s.f.t.Stations[s.f.t.Nearest(m.Place)].Name + ", with nothing in hand."
	}
	_, label := s.f.jobSite(m.Jobs[0])
	switch {
	case m.Stage == mending:
		return fmt.Sprintf("I am mending the trouble near %s, and need about %s more.", label, telephone.About(m.Until-now))
	case now < m.Arrives:
		return fmt.Sprintf("On my way to %s. I will be there in about %s.", label, telephone.About(m.Arrives-now))
	}
	return "I am at " + label + ", looking for the trouble."
}

func (s signalman) beginJob() {
	m, now := s.m, s.f.plant.Now
	at, label := s.f.jobSite(m.Jobs[0])
	m.drive(at, now+settingOutTime)
	stream := s.f.railroad.Chance("search " + label)
	m.Stage, m.Until, m.Mended = searching, m.Arrives+chance.Between(&stream, searchLeast, searchMost), 0
	s.say(phone.Reply, m.Jobs[0], "%s", s.progress())
}

func (s signalman) work() {
	f, m := s.f, s.m
	if m.Stage == idle || f.plant.Now < m.Until {
		s.watchCallLamp()
		return
	}
	job := m.Jobs[0]
	_, label := f.jobSite(job)
	if m.Stage == mending {
		advice := m.Mending.Advice()
		kind, on := m.Mending.Failure(), m.Mending.Target
		m.Mended++
		s.say(phone.Mended, job, "%s", strings.TrimSpace("I have mended the trouble"+f.faults.Site(m.Mending)+". "+advice))
		_ = f.faults.Repair(kind, on) // It may have passed by itself meanwhile.
	}
	if i := slices.IndexFunc(f.faults.Standing, func(each *failure.Fault) bool { return f.findable(each, job) }); i >= 0 {
		found := *f.faults.Standing[i]
		m.drive(f.faults.Place(&found), f.plant.Now)
		m.Stage, m.Until, m.Mending = mending, m.Arrives+found.MendingTime(), &found
		topic := phone.Found
		if found.Kind == failure.BrokenRail {
			topic = phone.BrokenRail
		}
		s.say(topic, job, "I have found the trouble%s. %s. I need about %s.", f.faults.Site(&found), found.Failure().Cause, telephone.About(m.Until-f.plant.Now))
		return
	}
	if m.Mended == 0 {
		s.say(phone.AllWell, job, "I can find nothing wrong at %s.", label)
	} else {
		s.say(phone.AllWell, job, "All is in order at %s.", label)
	}
	if m.Stage, m.Mending, m.Jobs = idle, nil, m.Jobs[1:]; len(m.Jobs) > 0 {
		s.beginJob()
	}
}

// findable reports whether a maintainer on a job will find a fault. It must be one that can be mended, and that no
// other has in hand.
func (f *Forces) findable(of *failure.Fault, job territory.ControlPointID) bool {
	taken := slices.ContainsFunc(f.Maintainers, func(m *maintainer) bool {
		return m.Mending != nil && m.Mending.Kind == of.Kind && m.Mending.Target == of.Target && m.Until > f.plant.Now
	})
	if inOffice := of.InOffice(); of.MendingTime() == 0 || taken || inOffice || job == Office {
		return of.MendingTime() != 0 && !taken && inOffice && job == Office
	}
	return f.faults.Traceable(of, job)
}

func (s signalman) watchCallLamp() {
	f, m := s.f, s.m
	if m.Home == territory.None || f.plant.Now < m.Arrives {
		return
	}
	station, lit := &f.t.Stations[f.t.Nearest(m.Place)], false
	for _, end := range station.Ends {
		lit = lit || end != territory.None && f.plant.ControlPoints[end].Toggles&code.Call != 0
	}
	if lit && !m.SawCallLamp {
		f.phone.Ring(s.Speaker(), phone.CallLamp, "The call lamp is lit at %s. Did you want me?", station.Name)
	}
	m.SawCallLamp = lit
}

// Jobs returns where a maintainer has been sent, and whether he is the office's own.
func (f *Forces) Jobs(party string) (jobs []territory.ControlPointID, inOffice bool) {
	for _, m := range f.Maintainers {
		if strings.EqualFold(m.Name, party) {
			return slices.Clone(m.Jobs), m.Home == territory.None
		}
	}
	return nil, false
}

// Attended reports whether a maintainer has been sent to either end of the block that some works are in.
func (f *Forces) Attended(id territory.WorksID) bool {
	t := f.t
	return slices.ContainsFunc(f.Maintainers, func(m *maintainer) bool {
		return slices.ContainsFunc(m.Jobs, func(job territory.ControlPointID) bool {
			return job != Office && slices.ContainsFunc(t.Stretches[t.Works[id].Block].ControlPoints[:], func(end territory.ControlPointID) bool {
				return t.ControlPoints[end].Station == t.ControlPoints[job].Station
			})
		})
	})
}
