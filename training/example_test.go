package training_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/highball/highball/training"
)

// The automatic dispatcher works a scenario until its last train is in.
func ExampleShift_Run() {
	scenario, err := training.BuiltinScenario("first-meet")
	if err != nil {
		log.Fatal(err)
	}
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Automatic: true})
	if err != nil {
		log.Fatal(err)
	}
	result, err := shift.Run(func(training.Records) error { return nil })
	if err != nil {
		log.Fatal(err)
	}
	for _, meet := range result.Meetings {
		fmt.Printf("%s met %s at %s, and %s took the siding.\n", meet.East, meet.West, meet.Station, meet.Siding)
	}
	fmt.Println("Unsafe states:", result.Violations)
	// Output:
	// 5035E met 23 at Goodwin, and 5035E took the siding.
	// Unsafe states: 0
}

// A program dispatches by the same commands as a person, and sees what the office sees.
func ExampleShift_Do() {
	scenario, err := training.BuiltinScenario("first-meet")
	if err != nil {
		log.Fatal(err)
	}
	// In practice the dispatcher has the clock.
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Practice: true})
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range []string{"switch 51 R", "signal 52 R", "code 52", "skip 8m", "fail fog"} {
		_, err := shift.Do(training.Dispatcher, line)
		if refusal, ok := errors.AsType[*training.Error](err); ok && refusal.Code == training.Forbidden {
			fmt.Println("Refused:", refusal.Message)
		} else if err != nil {
			log.Fatal(err)
		}
	}
	for _, os := range shift.OS() {
		fmt.Printf("%s passed %s, by the %s.\n", os.Train, scenario.Territory.ControlPoints[os.ControlPoint].Name, os.Track)
	}
	// Output:
	// Refused: in this shift only the instructor may give "fail"
	// 5035E passed Goodwin.W, by the siding.
}
