package compiler

import (
	"encoding/json"
	"fmt"
)

// Plan compiles a territory and a practice as the first release did, and returns the plan as JSON in stored format 1.
func Plan(territory, practice string) (compiled []byte, err error) {
	// The compiler takes its source to be sound, so a panic anywhere in it means that the source is not.
	part := "practice"
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the stored %s is damaged: %v", part, cause)
		}
	}()
	rules := readPractice(read(practice))
	part = "territory"
	return json.Marshal(compile(read(territory), rules))
}
