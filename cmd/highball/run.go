package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

const (
	longestRun                       = 366 * 24 * time.Hour
	lightestTraffic, heaviestTraffic = 0.01, 10
	mostSeeds                        = 10_000
	// progressEvery is how long a run goes without saying how far it has got.
	progressEvery = 2 * time.Second
)

type runCommand struct {
	Scenario  string         `arg:"" help:"A built-in scenario's id, or a scenario file."`
	Seed      int64          `default:"1" placeholder:"N" help:"The same seed gives the same day (${default})."`
	Seeds     *int           `placeholder:"N" help:"Work this many seeds, from --seed on, and give their totals."`
	For       *time.Duration `placeholder:"24h" help:"How long trains are called for. Without it, the scenario says."`
	Traffic   float64        `default:"1" placeholder:"1.0" help:"Scale the number of trains."`
	FailEvery *time.Duration `placeholder:"90m" help:"Make something fail, at seeded times about this far apart."`
	DB        string         `placeholder:"FILE" help:"Store each shift in this database, which is created if there is none."`
	Meets     bool           `help:"List every meet."`
	JSON      bool           `help:"Print JSON."`
}

// Validate is called by kong, so that a flag out of its range is bad usage.
func (r *runCommand) Validate() error {
	switch {
	case r.For != nil && (*r.For < time.Second || *r.For > longestRun):
		return fmt.Errorf("--for must be from 1s to %.0fh, not %s", longestRun.Hours(), *r.For)
	case r.FailEvery != nil && (*r.FailEvery < time.Minute || *r.FailEvery > 48*time.Hour):
		return fmt.Errorf("--fail-every must be from 1m to 48h, not %s", *r.FailEvery)
	case math.IsNaN(r.Traffic) || r.Traffic < lightestTraffic || r.Traffic > heaviestTraffic:
		return fmt.Errorf("--traffic must be from %v to %v, not %v", lightestTraffic, heaviestTraffic, r.Traffic)
	case r.seeds() < 1 || r.seeds() > mostSeeds:
		return fmt.Errorf("--seeds must be from 1 to %d, not %d", mostSeeds, r.seeds())
	case r.Seed > math.MaxInt64-int64(r.seeds()-1):
		return fmt.Errorf("there are not %d seeds from %d on; use a smaller --seed", r.seeds(), r.Seed)
	}
	return nil
}

func (r *runCommand) seeds() int {
	if r.Seeds == nil {
		return 1
	}
	return *r.Seeds
}

// Run prints what came of every seed before it fails for any of them.
func (r *runCommand) Run(ctx context.Context, c console) error {
	collectAt(runGCPercent)
	scenario, err := findScenario(r.Scenario)
	if err != nil {
		return err
	}
	var db *store.Store
	if r.DB != "" {
		if db, err = store.Open(ctx, r.DB); err != nil {
			return err
		}
		defer db.Close()
	}
	if r.Traffic != 1 && !scenario.HasTraffic() {
		fmt.Fprintf(c.err, "highball: %s has no flows of traffic, so --traffic changes nothing\n", scenario.ID)
	}

	days, spoke := make([]workedDay, r.seeds()), time.Now()
	for i := range days {
		progress := func(shift *training.Shift) {
			if time.Since(spoke) >= progressEvery {
				spoke = time.Now()
				fmt.Fprintln(c.err, describeProgress(shift, i+1, len(days)))
			}
		}
		if days[i], err = r.work(ctx, db, r.setup(scenario, r.Seed+int64(i)), progress); err != nil {
			return err
		}
	}
	if err := r.report(c.out, scenario, days); err != nil {
		return err
	}
	var shortfalls []error
	for i := range days {
		shortfalls = append(shortfalls, days[i].shortfall())
	}
	return errors.Join(shortfalls...)
}

// findScenario returns a built-in scenario, or else reads a file.
func findScenario(ref string) (*training.Scenario, error) {
	if slices.Contains(training.ScenarioIDs(), strings.ToLower(ref)) {
		return training.BuiltinScenario(ref)
	}
	text, err := readFile(ref)
	if errors.Is(err, fs.ErrNotExist) {
		if named, err := training.BuiltinScenario(ref); err == nil {
			return named, nil
		}
		return nil, fmt.Errorf("there is no scenario %q; name a file, or one of %s", ref, strings.Join(training.ScenarioIDs(), ", "))
	}
	if err != nil {
		return nil, err
	}
	return training.ParseScenario(ref, text, territoriesBeside(ref))
}

func (r *runCommand) setup(scenario *training.Scenario, seed int64) training.Setup {
	setup := training.Setup{Scenario: scenario, Seed: seed, Automatic: true, Traffic: int(math.Round(r.Traffic * 100))}
	if r.For != nil {
		setup.Span = unit.Seconds(*r.For / time.Second)
	}
	return setup
}

func (r *runCommand) begin(setup training.Setup) (*training.Shift, error) {
	shift, err := training.New(setup)
	if err == nil && r.FailEvery != nil {
		_, err = shift.Do(training.Instructor, fmt.Sprintf("every %s fail any", r.FailEvery.Truncate(time.Second)))
	}
	return shift, err
}

// work runs one seed to its end. With no database, it stores nothing.
func (r *runCommand) work(ctx context.Context, db *store.Store, setup training.Setup, progress func(*training.Shift)) (workedDay, error) {
	day := workedDay{seed: setup.Seed}
	shift, err := r.begin(setup)
	if err != nil {
		return day, err
	}
	if db != nil {
		// Storing a new shift drains it, and the digest must have those first records too. So a twin is stored.
		twin, err := r.begin(setup)
		if err != nil {
			return day, err
		}
		if day.shift, err = db.Create(ctx, twin, "Automatic dispatcher"); err != nil {
			return day, err
		}
	}
	day.Result, err = shift.Run(func(records training.Records) error {
		if progress(shift); db == nil {
			return ctx.Err()
		}
		records.Commands = slices.DeleteFunc(records.Commands, func(c training.Command) bool { return c.At == 0 })
		records.Events = slices.DeleteFunc(records.Events, func(e training.Event) bool { return e.At == 0 })
		return db.Checkpoint(ctx, day.shift, shift, records)
	})
	if day.ended, _ = shift.Ended(); err == nil && db != nil {
		err = db.KeepDebrief(ctx, day.shift)
	}
	return day, err
}

func describeProgress(shift *training.Shift, nth, seeds int) string {
	lineUp, arrived := shift.LineUp(), 0
	for _, train := range lineUp {
		if train.Status == training.Arrived {
			arrived++
		}
	}
	line := fmt.Sprintf("%s, %d of %d trains have arrived", shift.Clock(shift.Now()).Format("Jan 2 15:04"), arrived, len(lineUp))
	if seeds > 1 {
		return fmt.Sprintf("seed %d (%d of %d): %s", shift.Setup().Seed, nth, seeds, line)
	}
	return line
}

// workedDay is how one seed came out.
type workedDay struct {
	training.Result

	seed int64
	// shift is its id, if it was stored, and ended the reason that it is over.
	shift, ended string
}

// shortfall fails a day that had an unsafe state, or that ended with trains still to run.
func (d *workedDay) shortfall() error {
	var faults []string
	if d.Violations > 0 {
		faults = append(faults, fmt.Sprintf("Violations found by the safety monitor: %d.", d.Violations))
	}
	if slices.ContainsFunc(d.Trains, func(j training.Journey) bool { return j.Status != training.Arrived && j.Status != training.Annulled }) {
		faults = append(faults, d.ended)
	}
	if len(faults) == 0 {
		return nil
	}
	return fmt.Errorf("seed %d: %s", d.seed, strings.Join(faults, " "))
}
