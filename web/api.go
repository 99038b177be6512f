package web

import (
	"net/http"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/cutoff"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
)

// defaultSeed gives shifts that are ordered alike the same trains.
const defaultSeed = 1

func (s *Server) createShift(w http.ResponseWriter, r *http.Request) error {
	if err := s.requireKey(r); err != nil {
		return err
	}
	order := shiftOrder{Seed: defaultSeed}
	if err := readJSON(r, &order); err != nil {
		return err
	}
	id, err := s.openShift(r, order)
	if err != nil {
		return err
	}
	tokens, err := s.store.AddSeats(r.Context(), id, training.Instructor, training.Dispatcher, training.Observer)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+deskPath(id))
	writeJSON(w, http.StatusCreated, struct {
		ID    string                   `json:"id"`
		Seats map[training.Seat]string `json:"seats"`
	}{id, tokens})
	return nil
}

func (s *Server) getShift(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	status := struct {
		ID   string        `json:"id"`
		Seat training.Seat `json:"seat"`
		live.Clock
		Ended       string `json:"ended"`
		ContinuedIn string `json:"continued_in,omitempty"`
		Note        string `json:"note,omitempty"`
	}{ID: seat.Shift, Seat: seat.Role}
	err := s.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) {
		status.Clock = live.ClockOf(shift)
		status.Ended, _ = shift.Ended()
	})
	next, continued := continuedIn(err)
	if err != nil && !continued {
		return err
	}
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	if status.Note = summary.Note; continued {
		status.ContinuedIn = next
		status.Clock = live.Clock{Time: live.FormatTime(summary.Clock(summary.Saved)), Seconds: summary.Saved, Paused: true, Speed: summary.Standing.Speed}
	}
	writeJSON(w, http.StatusOK, status)
	return nil
}

func (s *Server) postCommand(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	var body struct {
		Command string `json:"command"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	if !s.commands.take(seat) {
		return errTooManyCommands
	}
	command, err := s.hub.Do(r.Context(), seat.Shift, seat.Role, body.Command)
	if err != nil {
		return err
	}
	writeJSON(w, http.StatusOK, struct {
		Seq   int64  `json:"seq"`
		Reply string `json:"reply,omitempty"`
	}{command.Seq, command.Reply})
	return nil
}

type commandJSON struct {
	Seq     int64         `json:"seq"`
	Time    string        `json:"time"`
	Seat    training.Seat `json:"seat"`
	Command string        `json:"command"`
}

func (s *Server) getCommands(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	// The log would show a trainee what the instructor has done to the railroad.
	if seat.Role != training.Instructor {
		return refuse(http.StatusForbidden, "only the instructor may read the commands")
	}
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	commands, err := s.store.Commands(r.Context(), seat.Shift, 0)
	if err != nil {
		return err
	}
	list := make([]commandJSON, len(commands))
	for i, c := range commands {
		list[i] = commandJSON{c.Seq, live.FormatTime(summary.Clock(c.At)), c.Seat, c.Text}
	}
	writeJSON(w, http.StatusOK, list)
	return nil
}

type osJSON struct {
	Train        string `json:"train"`
	ControlPoint string `json:"control_point"`
	Direction    string `json:"direction"`
	Track        string `json:"track"`
	Entered      string `json:"entered"`
	// Left is null while the train is on the OS.
	Left *string `json:"left"`
}

func (s *Server) getOS(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	var scenario *training.Scenario
	var records []panel.OS
	err := s.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) { scenario, records = shift.Setup().Scenario, shift.OS() })
	if _, continued := continuedIn(err); continued {
		var record *store.Record
		if record, err = s.store.Record(r.Context(), seat.Shift); err == nil {
			scenario, records = record.Setup.Scenario, cutoff.OS(record.Setup.Scenario.Territory, record.Records)
		}
	}
	if err != nil {
		return err
	}
	clock := func(at unit.Seconds) string {
		return live.FormatTime(scenario.Start.Add(time.Duration(at) * time.Second))
	}
	list := make([]osJSON, len(records))
	for i, os := range records {
		list[i] = osJSON{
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
	writeJSON(w, http.StatusOK, list)
	return nil
}

func (s *Server) getCompletions(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	line := r.URL.Query().Get("line")
	list := []training.Completion{}
	err := s.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
		list = append(list, shift.Complete(seat.Role, line)...)
	})
	if err != nil {
		return err
	}
	writeJSON(w, http.StatusOK, list)
	return nil
}
