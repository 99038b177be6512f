package view

import (
	"fmt"
	"math"
	"strings"

	"github.com/highball/highball/panel/view/internal/layout"
)

// trace joins the path data of many small things, so that they are one shape.
func trace[T any](things []T, data func(T) string) string {
	var path strings.Builder
	for _, thing := range things {
		path.WriteString(data(thing))
	}
	return path.String()
}

func masts(signals []layout.Signal) string {
	return trace(signals, func(s layout.Signal) string {
		return fmt.Sprintf("M%d %dh%dm0-5v10", s.Lamp.X-7*s.Facing, s.Lamp.Y, -12*s.Facing)
	})
}

func arrows(lamps []layout.Lamp) string {
	return trace(lamps, func(l layout.Lamp) string {
		if l.Arrow == 0 {
			return ""
		}
		return fmt.Sprintf("M%d %dl%d-4.5v9z", l.X+21*l.Arrow, l.Y, -8*l.Arrow)
	})
}

func seams(m *layout.Machine, offset int) string {
	return trace(m.Seams, func(x int) string { return fmt.Sprintf("M%d 0V%d", x+offset, m.Height) })
}

func cabinetScrews(m *layout.Machine) (places [][2]int) {
	for _, x := range m.Seams {
		for _, y := range []int{m.BoardBottom + 16, m.Height - 13} {
			places = append(places, [2]int{x - 11, y}, [2]int{x + 12, y})
		}
	}
	return places
}

func dots(places [][2]int) string {
	return trace(places, func(p [2]int) string { return fmt.Sprintf("M%d %dh0", p[0], p[1]) })
}

// slots turns each screw's slot its own way.
func slots(places [][2]int, radius int) string {
	return trace(places, func(p [2]int) string {
		sin, cos := math.Sincos(float64(p[0]*7 + p[1]))
		dx, dy := float64(radius)*cos, float64(radius)*sin
		return fmt.Sprintf("M%.1f %.1fl%.1f %.1f", float64(p[0])-dx, float64(p[1])-dy, 2*dx, 2*dy)
	})
}
