package web

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

const maxNameLength = 100

// shiftOrder asks for a new shift, whether by the API or by the practice form.
type shiftOrder struct {
	Scenario  string `json:"scenario"`
	Territory string `json:"territory"`
	Seed      int64  `json:"seed"`
	Trainee   string `json:"trainee"`
	Lamps     string `json:"lamps"`
	Practice  bool   `json:"practice"`
	// Start is the time of day at which the dispatcher comes on duty, or empty. Automatic leaves him only watching.
	Start     string `json:"start"`
	Automatic bool   `json:"automatic"`
	// Allow, if it is given, replaces what the dispatcher would otherwise be allowed.
	Allow *allowOrder `json:"allow"`
}

// allowOrder is a [training.Allowance] that may leave handing over as it would be.
type allowOrder struct {
	Why   bool  `json:"why"`
	Clock bool  `json:"clock"`
	Hand  *bool `json:"hand"`
}

// allowance is nil if there is no order.
func (o *allowOrder) allowance() *training.Allowance {
	if o == nil {
		return nil
	}
	return &training.Allowance{Why: o.Why, Clock: o.Clock, Hand: o.Hand == nil || *o.Hand}
}

// forClass keeps each trainee at the desk, unless the order says otherwise.
func (o *allowOrder) forClass() *allowOrder {
	order := *cmp.Or(o, &allowOrder{})
	order.Hand = cmp.Or(order.Hand, new(false))
	return &order
}

// openShift checks an order, stores the new shift, and returns its id. The shift is loaded when it is first wanted.
func (s *Server) openShift(r *http.Request, order shiftOrder) (string, error) {
	trainee, err := cleanName("the trainee's name", order.Trainee)
	if err != nil {
		return "", err
	}
	if err := s.countShift(r); err != nil {
		return "", err
	}
	shift, err := s.fillOrder(r, order)
	if err != nil {
		return "", err
	}
	id, err := s.store.Create(r.Context(), shift, trainee)
	if err != nil {
		return "", err
	}
	return id, s.bringOnDuty(r, id, shift.Setup())
}

// bringOnDuty has the automatic dispatcher work a new shift until its dispatcher is due. The shift has been stored from
// its first second, so those hours can be looked back on like any others.
func (s *Server) bringOnDuty(r *http.Request, id string, setup training.Setup) error {
	if setup.OnDutyAt == 0 {
		return nil
	}
	_, err := s.hub.Do(context.WithoutCancel(r.Context()), id, training.Instructor, skipToDuty(setup))
	return err
}

func skipToDuty(setup training.Setup) string {
	return "skip " + (time.Duration(setup.OnDutyAt) * time.Second).String()
}

// checkWorkIsLeft refuses a start so late that the dispatcher would find nothing to do.
func checkWorkIsLeft(setup training.Setup) error {
	trial, err := training.New(setup)
	if err != nil {
		return err
	}
	if _, err := trial.Do(training.Instructor, skipToDuty(setup)); err != nil {
		return err
	}
	lineUp := trial.LineUp()
	toRun := func(t training.Listing) bool { return t.Status != training.Arrived && t.Status != training.Annulled }
	if _, ended := trial.Ended(); ended || len(lineUp) > 0 && !slices.ContainsFunc(lineUp, toRun) {
		return refuse(http.StatusBadRequest, "%q begins at %s and is over by %s; start nearer its beginning",
			setup.Scenario.Name, trial.Clock(0).Format("15:04"), trial.Clock(setup.OnDutyAt).Format("15:04"))
	}
	return nil
}

// fillOrder begins the shift that an order asks for, and stores nothing.
func (s *Server) fillOrder(r *http.Request, order shiftOrder) (*training.Shift, error) {
	scenario, err := s.orderedScenario(r, order)
	if err != nil {
		return nil, err
	}
	lamps, err := order.lamps()
	if err != nil {
		return nil, err
	}
	setup := training.Setup{Scenario: scenario, Seed: order.Seed, Lamps: lamps, Practice: order.Practice, Automatic: order.Automatic}
	if order.Start != "" {
		if setup.OnDutyAt, err = scenario.Until(order.Start); err != nil {
			return nil, err
		}
	}
	if setup.OnDutyAt > 0 {
		if err := checkWorkIsLeft(setup); err != nil {
			return nil, err
		}
	}
	return beginShift(setup, order.Allow.allowance())
}

// beginShift sets an allowance by the instructor's own commands, so that it is in the record like any later change.
func beginShift(setup training.Setup, allow *training.Allowance) (*training.Shift, error) {
	shift, err := training.New(setup)
	if err != nil || allow == nil {
		return shift, err
	}
	state := map[bool]string{true: "on", false: "off"}
	if shift.Allowed().Why != allow.Why {
		_, err = shift.Do(training.Instructor, "allow why "+state[allow.Why])
	}
	if err == nil && shift.Allowed().Clock != allow.Clock {
		_, err = shift.Do(training.Instructor, "allow clock "+state[allow.Clock])
	}
	if err == nil && shift.Allowed().Hand != allow.Hand {
		_, err = shift.Do(training.Instructor, "allow hand "+state[allow.Hand])
	}
	return shift, err
}

func (s *Server) orderedScenario(r *http.Request, o shiftOrder) (*training.Scenario, error) {
	switch {
	case (o.Scenario == "") == (o.Territory == ""):
		return nil, refuse(http.StatusBadRequest, `give either "scenario", or "territory" for an empty railroad`)
	case o.Scenario != "":
		return s.findScenario(r, o.Scenario)
	}
	own, err := s.ownRailroad(r.Context())
	if err != nil {
		return nil, err
	}
	t, err := own.territory(o.Territory)
	if err != nil {
		return nil, err
	}
	return training.EmptyScenario(t), nil
}

func (o shiftOrder) lamps() (panel.Scheme, error) {
	switch lamps := panel.Scheme(strings.ToLower(o.Lamps)); lamps {
	case "", panel.NormallyDark, panel.Conventional:
		return lamps, nil
	}
	return "", refuse(http.StatusBadRequest, "lamps must be %s or %s, not %q", panel.NormallyDark, panel.Conventional, o.Lamps)
}

// cleanName checks a name that someone has typed. What says whose it is.
func cleanName(what, typed string) (string, error) {
	name := strings.TrimSpace(typed)
	switch {
	case utf8.RuneCountInString(name) > maxNameLength:
		return "", refuse(http.StatusBadRequest, "%s is longer than %d characters", what, maxNameLength)
	case !utf8.ValidString(name), strings.ContainsFunc(name, unicode.IsControl):
		// Names are printed on terminals, where control characters are commands.
		return "", refuse(http.StatusBadRequest, "%s must be one line of UTF-8 text, with no control characters", what)
	}
	return name, nil
}
