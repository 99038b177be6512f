package view

import "fmt"

func translate(x, y int) string { return fmt.Sprintf("translate(%d %d)", x, y) }

func viewBox(top, width, height int) string { return fmt.Sprintf("0 %d %d %d", top, width, height) }

func percent(part, whole int) string { return fmt.Sprintf("%.3f%%", 100*float64(part)/float64(whole)) }
