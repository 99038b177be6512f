package newshift

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/reply"
)

// Order asks for a new shift, whether by the API or by the practice form.
type Order struct {
	Scenario  string `json:"scenario"`
	Territory string `json:"territory"`
	Seed      int64  `json:"seed"`
	Trainee   string `json:"trainee"`
	Lamps     string `json:"lamps"`
	Practice  bool   `json:"practice"`
	// Start is the time of day at which the dispatcher comes on duty, or empty. Automatic leaves the dispatcher only watching.
	Start     string `json:"start"`
	Automatic bool   `json:"automatic"`
	// Allow, if it is given, replaces what the dispatcher would otherwise be allowed.
	Allow *AllowOrder `json:"allow"`
}

// AllowOrder is a [training.Allowance] that may leave handing over as it would be.
type AllowOrder struct {
	Why   bool  `json:"why"`
	Clock bool  `json:"clock"`
	Hand  *bool `json:"hand"`
}

// allowance is nil if there is no order.
func (o *AllowOrder) allowance() *training.Allowance {
	if o == nil {
		return nil
	}
	return &training.Allowance{Why: o.Why, Clock: o.Clock, Hand: o.Hand == nil || *o.Hand}
}

// ForClass keeps each trainee at the desk, unless the order says otherwise.
func (o *AllowOrder) ForClass() *AllowOrder {
	order := *cmp.Or(o, &AllowOrder{})
	order.Hand = cmp.Or(order.Hand, new(false))
	return &order
}

// Open checks an order, stores the new shift, and returns its id. The shift is loaded when it is first wanted.
func (m *Maker) Open(r *http.Request, order Order) (string, error) {
	trainee, err := reply.CleanName("the trainee's name", order.Trainee)
	if err != nil {
		return "", err
	}
	if err := m.Count(r); err != nil {
		return "", err
	}
	shift, err := m.Fill(r, order)
	if err != nil {
		return "", err
	}
	id, err := m.store.Create(r.Context(), shift, trainee)
	if err != nil {
		return "", err
	}
	return id, m.BringOnDuty(r, id, shift.Setup())
}

// BringOnDuty has the automatic dispatcher work a new shift until its dispatcher is due. The shift has been stored from
// its first second, so those hours can be looked back on like any others.
func (m *Maker) BringOnDuty(r *http.Request, id string, setup training.Setup) error {
	if setup.OnDutyAt == 0 {
		return nil
	}
	_, err := m.hub.Do(context.WithoutCancel(r.Context()), id, training.Instructor, skipToDuty(setup))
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
		return refusal.New(refusal.Invalid, "%q begins at %s and is over by %s; start nearer its beginning",
			setup.Scenario.Name, trial.Clock(0).Format("15:04"), trial.Clock(setup.OnDutyAt).Format("15:04"))
	}
	return nil
}

// Fill begins the shift that an order asks for, and stores nothing.
func (m *Maker) Fill(r *http.Request, order Order) (*training.Shift, error) {
	scenario, err := m.orderedScenario(r, order)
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
	return Begin(setup, order.Allow.allowance())
}

// Begin sets an allowance by the instructor's own commands, so that it is in the record like any later change.
func Begin(setup training.Setup, allow *training.Allowance) (*training.Shift, error) {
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

func (m *Maker) orderedScenario(r *http.Request, o Order) (*training.Scenario, error) {
	switch {
	case (o.Scenario == "") == (o.Territory == ""):
		return nil, refusal.New(refusal.Invalid, `give either "scenario", or "territory" for an empty railroad`)
	case o.Scenario != "":
		return m.library.FindScenario(r.Context(), o.Scenario, access.HoldsKey(r))
	}
	own, err := m.library.Files(r.Context())
	if err != nil {
		return nil, err
	}
	t, err := own.Territory(o.Territory)
	if err != nil {
		return nil, err
	}
	return training.EmptyScenario(t), nil
}

func (o Order) lamps() (panel.Scheme, error) {
	switch lamps := panel.Scheme(strings.ToLower(o.Lamps)); lamps {
	case "", panel.NormallyDark, panel.Conventional:
		return lamps, nil
	}
	return "", refusal.New(refusal.Invalid, "lamps must be %s or %s, not %q", panel.NormallyDark, panel.Conventional, o.Lamps)
}

// Count is called before a shift is stored. Joining a class is not counted, since a class has its own limit.
func (m *Maker) Count(r *http.Request) error {
	if !access.HoldsKey(r) && !m.byAddress.Take(access.AddressOf(r)) {
		return limit.ErrTooManyShifts
	}
	return nil
}
