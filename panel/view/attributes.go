package view

import "fmt"

func translate(x, y int) string { return fmt.Sprintf("translate(%d %d)", x, y) }

func viewBox(top, width, height int) string { return fmt.Sprintf("0 %d %d %d", top, width, height) }

func percent(part, whole int) string { return fmt.Sprintf("%.3f%%", 100*float64(part)/float64(whole)) }

// facing places a part that is drawn pointing right, so that it points the way of sign.
func facing(x, y, sign int) string { return fmt.Sprintf("matrix(%d 0 0 1 %d %d)", sign, x, y) }
