// Package label finds room for lettering, so that no label overlaps another.
//
// The server cannot measure the browser's font, so widths are estimates that err on the wide side.
package label

import "unicode"

// Width estimates how wide text is in a sans-serif face of the given size.
func Width(text string, size int) int {
	hundredths := 0
	for _, r := range text {
		switch {
		case r == 'M' || r == 'W' || r == 'm' || r == 'w':
			hundredths += 92
		case r == ' ' || r == '.' || r == 'i' || r == 'l' || r == 'r' || r == 't':
			hundredths += 36
		case unicode.IsUpper(r):
			hundredths += 74
		default:
			hundredths += 60
		}
	}
	return (hundredths*size + 99) / 100
}

// Box is a rectangle that something is drawn in.
type Box struct{ Left, Top, Right, Bottom int }

// Around returns the box of that size with its center at x, y.
func Around(x, y, width, height int) Box {
	return Box{x - width/2, y - height/2, x + (width+1)/2, y + (height+1)/2}
}

// Overlaps reports whether the boxes share any area. Boxes that only touch do not.
func (b Box) Overlaps(o Box) bool {
	return b.Left < o.Right && o.Left < b.Right && b.Top < o.Bottom && o.Top < b.Bottom
}

// Holds reports whether o lies wholly inside b.
func (b Box) Holds(o Box) bool {
	return b.Left <= o.Left && o.Right <= b.Right && b.Top <= o.Top && o.Bottom <= b.Bottom
}

// Text is a line of lettering. X and Y are its center.
type Text struct {
	Text string
	X, Y int
	Size int
}

// Box returns the room that the text takes.
func (t Text) Box() Box { return Around(t.X, t.Y, Width(t.Text, t.Size), t.Size*6/5) }

// Baseline returns the y that SVG sets the text on.
func (t Text) Baseline() int { return t.Y + (t.Size*35+50)/100 }

// Claims is the room already taken on a drawing.
type Claims []Box

// Free reports whether nothing has claimed any of the box.
func (c Claims) Free(b Box) bool {
	for _, taken := range c {
		if taken.Overlaps(b) {
			return false
		}
	}
	return true
}
