package catalog

import (
	"fmt"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/training"
)

// ordinaryDay gives a saved territory some traffic: more where there are more sidings, in the longest freights that draw
// no warning. It is nil if no train can be started there.
func ordinaryDay(t *territory.Territory) (day *training.Scenario) {
	const form = `format: 1
id: %[1]q
name: An ordinary day
territory: %[1]q
about: Freights each way, made up to suit the line's sidings and grades.

traffic:
  - {from: %[2]q, to: %[3]q, per-day: %[4]d, cars: %[5]d, tons: %[6]d, engines: [101, 149]}
  - {from: %[3]q, to: %[2]q, per-day: %[4]d, cars: %[5]d, tons: %[6]d, engines: [151, 199]}
`
	const fewestTrains, mostTrains, tonsPerCar = 4, 10, 45
	perDay := fewestTrains
	for _, station := range t.Stations {
		if station.SidingFeet > 0 {
			perDay = min(perDay+1, mostTrains)
		}
	}
	for _, cars := range []int{60, 40, 25, 15, 8} {
		text := fmt.Sprintf(form, t.ID, t.Stations[0].Name, t.Stations[len(t.Stations)-1].Name, perDay, cars, cars*tonsPerCar)
		var remarks []survey.Remark
		day, remarks = survey.Scenario(t.ID+".yaml", []byte(text), func(string) (*territory.Territory, error) { return t, nil })
		if len(remarks) == 0 {
			break
		}
	}
	if day != nil {
		day.Name = "A day on " + t.Name
	}
	return day
}
