package compiler

import "encoding/json"

// Plan compiles a territory and a practice as the first release did, and returns the plan as JSON in stored format 1.
func Plan(territory, practice string) ([]byte, error) {
	t, err := Compile(Source{Territory: territory, Practice: practice})
	if err != nil {
		return nil, err
	}
	return json.Marshal(t)
}
