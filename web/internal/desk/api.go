package desk

import (
	"errors"
	"net/http"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/cutoff"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/reply"
)

// GetShift tells a program how a shift's clock stands.
func (h *Handlers) GetShift(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	status := struct {
		ID   string        `json:"id"`
		Seat training.Seat `json:"seat"`
		live.Clock
		Ended       string `json:"ended"`
		ContinuedIn string `json:"continued_in,omitempty"`
		Note        string `json:"note,omitempty"`
	}{ID: seat.Shift, Seat: seat.Role}
	err := h.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) {
		status.Clock = live.ClockOf(shift)
		status.Ended, _ = shift.Ended()
	})
	next, continued := continuedIn(err)
	if err != nil && !continued {
		return err
	}
	summary, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	if status.Note = summary.Note; continued {
		status.ContinuedIn = next
		status.Clock = live.Clock{Time: live.FormatTime(summary.Clock(summary.Saved)), Seconds: summary.Saved, Paused: true, Speed: summary.Standing.Speed}
	}
	reply.JSON(w, http.StatusOK, status)
	return nil
}

// PostCommand gives one command, and answers once it is on disk.
func (h *Handlers) PostCommand(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	var body struct {
		Command string `json:"command"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	if !h.commands.Take(seat) {
		return limit.ErrTooManyCommands
	}
	command, err := h.hub.Do(r.Context(), seat.Shift, seat.Role, body.Command)
	if err != nil {
		return err
	}
	reply.JSON(w, http.StatusOK, struct {
		Seq   int64  `json:"seq"`
		Reply string `json:"reply,omitempty"`
	}{command.Seq, command.Reply})
	return nil
}

// OSJSON is one train's passing of a control point.
type OSJSON struct {
	Train        string `json:"train"`
	ControlPoint string `json:"control_point"`
	Direction    string `json:"direction"`
	Track        string `json:"track"`
	Entered      string `json:"entered"`
	// Left is null while the train is on the OS.
	Left *string `json:"left"`
}

// GetOS lists each train's passing of each control point.
func (h *Handlers) GetOS(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	var scenario *training.Scenario
	var records []panel.OS
	err := h.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) { scenario, records = shift.Setup().Scenario, shift.OS() })
	if _, continued := continuedIn(err); continued {
		var record *store.Record
		if record, err = h.store.Record(r.Context(), seat.Shift); err == nil {
			scenario, records = record.Setup.Scenario, cutoff.OS(record.Setup.Scenario.Territory, record.Records)
		}
	}
	if err != nil {
		return err
	}
	clock := func(at unit.Seconds) string {
		return live.FormatTime(scenario.Start.Add(time.Duration(at) * time.Second))
	}
	list := make([]OSJSON, len(records))
	for i, os := range records {
		list[i] = OSJSON{
			Train:        os.Train,
			ControlPoint: scenario.Territory.ControlPoints[os.ControlPoint].Name,
			Direction:    os.Direction.String(),
			Track:        os.Track,
			Entered:      clock(os.Entered),
		}
		if os.Left != panel.StillOn {
			list[i].Left = new(clock(os.Left))
		}
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}

// GetCompletions lists the ways in which a command that is being typed may go on.
func (h *Handlers) GetCompletions(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	line := r.URL.Query().Get("line")
	list := []training.Completion{}
	err := h.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
		list = append(list, shift.Complete(seat.Role, line)...)
	})
	if err != nil {
		return err
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}

// continuedIn returns the shift that goes on in place of one, if that is why it could not be loaded.
func continuedIn(err error) (id string, ok bool) {
	continued, ok := errors.AsType[*store.ContinuedError](err)
	if !ok {
		return "", false
	}
	return continued.In, true
}
