package web

import (
	"context"
	"net/http"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

const maxTraineeLength = 100

// shiftOrder asks for a new shift, whether by the API or by the practice form.
type shiftOrder struct {
	Scenario  string `json:"scenario"`
	Territory string `json:"territory"`
	Seed      int64  `json:"seed"`
	Trainee   string `json:"trainee"`
	Lamps     string `json:"lamps"`
	Practice  bool   `json:"practice"`
}

// openShift checks an order, stores the new shift, and returns its id. The shift is loaded when it is first wanted.
func (s *Server) openShift(ctx context.Context, order shiftOrder) (string, error) {
	scenario, err := order.scenario(s.catalog)
	if err != nil {
		return "", err
	}
	lamps, err := order.lamps()
	if err != nil {
		return "", err
	}
	trainee, err := order.trainee()
	if err != nil {
		return "", err
	}
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: order.Seed, Lamps: lamps, Practice: order.Practice})
	if err != nil {
		return "", err
	}
	return s.store.Create(ctx, shift, trainee)
}

func (o shiftOrder) scenario(c *catalog) (*training.Scenario, error) {
	switch {
	case (o.Scenario == "") == (o.Territory == ""):
		return nil, refuse(http.StatusBadRequest, `give either "scenario", or "territory" for an empty railroad`)
	case o.Scenario != "":
		return c.scenario(o.Scenario)
	}
	return c.emptyRailroad(o.Territory)
}

func (o shiftOrder) lamps() (panel.Scheme, error) {
	switch lamps := panel.Scheme(strings.ToLower(o.Lamps)); lamps {
	case "", panel.NormallyDark, panel.Conventional:
		return lamps, nil
	}
	return "", refuse(http.StatusBadRequest, "lamps must be %s or %s, not %q", panel.NormallyDark, panel.Conventional, o.Lamps)
}

func (o shiftOrder) trainee() (string, error) {
	name := strings.TrimSpace(o.Trainee)
	switch {
	case utf8.RuneCountInString(name) > maxTraineeLength:
		return "", refuse(http.StatusBadRequest, "the trainee's name is longer than %d characters", maxTraineeLength)
	case !utf8.ValidString(name), strings.ContainsFunc(name, unicode.IsControl):
		// Names are printed on terminals, where control characters are commands.
		return "", refuse(http.StatusBadRequest, "the trainee's name must be one line of UTF-8 text, with no control characters")
	}
	return name, nil
}
