package training

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
