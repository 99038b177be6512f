package territory

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	// climbStep is the spacing of the table that Grade reads.
	climbStep = 128
	// curveDrag is the grade, in parts per million, that resists a train as a tenth of a degree of curve does:
	// 0.8 lb a ton for each degree, against 20 lb a ton for each percent.
	curveDrag = 40
	// steepest is the worst grade that a file may have, in percent.
	steepest = 4
)

type surveyed struct {
	Elevation

	from yamlfile.Value
}

func (c *compiler) readProfile() {
	var points []surveyed
	faults := c.root.Faults()
	height := func(v yamlfile.Value) unit.Feet { return unit.Feet(v.In(typed.Feet).Int(-1000, 15000, 0)) }
	for i, v := range c.stations {
		if e := v.Get("elevation"); e.Given() {
			points = append(points, surveyed{Elevation{c.Stations[i].At, height(e)}, e})
		}
	}
	for _, v := range c.root.Get("profile").List() {
		v.Keys("milepost", "elevation")
		points = append(points, surveyed{Elevation{c.onLine(v.Need("milepost")), height(v.Need("elevation"))}, v})
	}
	// A point that could not be read would make a false grade on each side of it.
	if c.root.Faults() > faults || c.unplaced {
		return
	}
	slices.SortStableFunc(points, func(a, b surveyed) int { return cmp.Compare(a.At, b.At) })
	for i, p := range points {
		c.Profile = append(c.Profile, p.Elevation)
		if i == 0 {
			continue
		}
		before := points[i-1]
		if rise := max(p.Height-before.Height, before.Height-p.Height); rise*100 > steepest*(p.At-before.At) {
			p.from.Fail("%d ft at MP %s and %d ft at MP %s make a grade of more than %d%%; check both",
				before.Height, c.Milepost(before.At), p.Height, c.Milepost(p.At), steepest)
		}
	}
}

func (c *compiler) readCurves() {
	for _, v := range c.root.Get("curves").List() {
		v.Keys("from", "to", "degrees", "mph")
		from, to := c.onLine(v.Need("from")), c.onLine(v.Need("to"))
		c.Curves = append(c.Curves, Curve{
			Ends:   [2]unit.Feet{min(from, to), max(from, to)},
			Tenths: int32(v.Need("degrees").Thousandths(0, 20) / 100),
			Limit:  speed(v.Get("mph")),
		})
	}
	slices.SortStableFunc(c.Curves, func(a, b Curve) int { return cmp.Compare(a.Ends[unit.West], b.Ends[unit.West]) })
}

// Height returns the elevation of the rail. The line is level beyond the first and last points of its profile.
func (t *Territory) Height(at unit.Feet) unit.Feet { return unit.Feet(rounded(t.microHeight(at), 1e6)) }

func (t *Territory) microHeight(at unit.Feet) int64 {
	if len(t.Profile) == 0 {
		return 0
	}
	i, _ := slices.BinarySearchFunc(t.Profile, at, func(e Elevation, at unit.Feet) int { return cmp.Compare(e.At, at) })
	if i == 0 || i == len(t.Profile) {
		return int64(t.Profile[max(i-1, 0)].Height) * 1e6
	}
	a, b := t.Profile[i-1], t.Profile[i]
	return int64(a.Height)*1e6 + int64(b.Height-a.Height)*1e6*int64(at-a.At)/int64(b.At-a.At)
}

// tabulateClimb sums, for each direction, the height that a train must lift itself, counting curves as grade.
// The sums are in ten-thousandths of a foot.
func (t *Territory) tabulateClimb() {
	n := int(t.Length/climbStep) + 2
	bend := make([]int64, n)
	for _, curve := range t.Curves {
		for i := curve.Ends[unit.West] / climbStep; i < curve.Ends[unit.East]/climbStep; i++ {
			bend[i+1] = int64(curve.Tenths) * curveDrag * climbStep
		}
	}
	t.climb = [2][]int32{make([]int32, n), make([]int32, n)}
	var bent int64
	for i := range n {
		bent += bend[i]
		height := t.microHeight(unit.Feet(i * climbStep))
		// A sum may wrap on a very long line. Only differences are read, and those come out right.
		t.climb[unit.East][i] = int32((height + bent) / 100)
		t.climb[unit.West][i] = int32((bent - height) / 100)
	}
}

// Grade returns the mean grade against a train that lies between two places, curves included, in parts per million.
func (t *Territory) Grade(d unit.Direction, a, b unit.Feet) int32 {
	sums := t.climb[d]
	west, east := min(a, b)/climbStep, max(a, b)/climbStep+1
	last := unit.Feet(len(sums) - 1)
	rise := sums[min(max(east, 0), last)] - sums[min(max(west, 0), last)]
	return int32(int64(rise) * 100 / int64((east-west)*climbStep))
}
