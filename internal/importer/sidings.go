package importer

import (
	"math"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	shortestSiding, longestSiding = 1000, 50000
	// yardCars is what a yard between the ends is taken to hold, if no siding is longer.
	yardCars = 100
	// Figures up to mostCarsUnmarked are cars, if all in their column are. No siding is so few feet.
	mostCarsUnmarked = 300
)

type siding struct {
	feet int
	// yard is true if the sheet says only that, and the length is a guess.
	yard bool
}

func feetUnits() []string { return []string{"ft", "feet", "'", "’", "′"} }

func isYard(cell string) bool {
	w := wordsOf(cell)
	return w.has("yard yards yd yds") && !strings.ContainsAny(cell, "0123456789")
}

func isSiding(cell string) bool { return isFigure(cell) || isYard(cell) || bare(cell) == "no" }

// carMeasure turns a count of cars into the feet that hold them.
type carMeasure struct{ engine, car float64 }

func carMeasureOf(p *territory.Practice) carMeasure {
	usual := (&territory.Territory{Practice: p}).EngineFor(unit.Freight)
	return carMeasure{float64(p.Engines[usual].Length), float64(p.CarLength)}
}

// feet leaves all the room to stop in that it can, short of the room for one more car.
func (m carMeasure) feet(cars float64) int { return int(m.engine + (cars+1)*m.car - 1) }

func (m carMeasure) cars() measure {
	spare := float64(m.feet(0))
	return measure{
		least: math.Ceil((shortestSiding - spare) / m.car), most: math.Floor((longestSiding - spare) / m.car), whole: true, units: []string{"car", "cars"},
	}
}

// sidings reads the siding of each row.
func (t *table) sidings(p *territory.Practice) []siding {
	m := carMeasureOf(p)
	inCars := map[string]bool{"siding_feet": t.countsCars("siding_feet"), "siding_cars": t.countsCars("siding_cars")}
	all, longest := make([]siding, len(t.rows)), m.feet(yardCars)
	for i, r := range t.rows {
		if all[i] = t.siding(r, "siding_feet", inCars["siding_feet"], m); all[i] == (siding{}) {
			all[i] = t.siding(r, "siding_cars", inCars["siding_cars"], m)
		}
		longest = max(longest, all[i].feet)
	}
	for i := range all {
		if all[i].yard {
			all[i].feet = longest
		}
	}
	return all
}

// countsCars reports whether a column's bare figures are cars. Under a heading that gives no unit, their size decides.
func (t *table) countsCars(name string) bool {
	i, ok := t.at[name]
	if !ok || wordsOf(t.header.cell(i)).has("ft feet car cars") {
		return name == "siding_cars"
	}
	var small, large bool
	for _, r := range t.rows {
		if f, ok := figureIn(r.cell(i)); ok && f.unit == "" && strings.Trim(f.digits, "0.,") != "" {
			point, comma := readings(f.digits)
			few := (math.IsNaN(point) || point <= mostCarsUnmarked) && (math.IsNaN(comma) || comma <= mostCarsUnmarked)
			small, large = small || few, large || !few
		}
	}
	switch {
	case small && !large && name == "siding_feet":
		t.note(0, "Column %s, is read as cars, since its figures are too small for feet.", t.label(i))
		return true
	case large && !small && name == "siding_cars":
		t.note(0, "Column %s, is read as feet, since its figures are too large for cars.", t.label(i))
		return false
	}
	return name == "siding_cars"
}

// siding reads one cell. A unit in the cell overrules the column's.
func (t *table) siding(r row, name string, inCars bool, m carMeasure) siding {
	text := t.text(r, name)
	f, isFigure := figureIn(text)
	switch {
	case text == "", bare(text) == "no", isFigure && strings.Trim(f.digits, "0.,") == "":
		return siding{}
	case isYard(text):
		return siding{yard: true}
	case strings.HasPrefix(f.unit, "car"), f.unit == "" && inCars:
		cars, ok := t.number(r, name, m.cars())
		if !ok {
			return siding{}
		}
		t.note(0, "A siding given in cars is made long enough for that many of %g ft, and an engine.", m.car)
		return siding{feet: m.feet(cars)}
	}
	if n, err := strconv.Atoi(text); err == nil && n > 0 && n < shortestSiding {
		t.fail(r.number, "a siding of %d ft is under the least of %d; if that is cars, write \"%d cars\", or head the column siding_cars", n, shortestSiding, n)
		return siding{}
	}
	feet, _ := t.number(r, name, measure{least: shortestSiding, most: longestSiding, units: feetUnits()})
	return siding{feet: int(math.Round(feet))}
}
