// Package chance gives each source of chance a seeded stream of its own, so that what one draws never changes what
// another does. The streams are SplitMix64, written out here because a stored shift must draw the same in every
// release, which the standard library does not promise.
package chance

// Stream is the whole state of one source of chance. It can be copied and saved as a number.
type Stream uint64

// New returns the stream of that name under a seed.
func New(seed int64, name string) Stream {
	s := Stream(seed)
	for _, b := range []byte(name) {
		s = Stream(s.next()) + Stream(b)
	}
	return s
}

func (s *Stream) next() uint64 {
	*s += 0x9E3779B97F4A7C15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	z = (z ^ z>>27) * 0x94D049BB133111EB
	return z ^ z>>31
}

// Between draws a whole number from least to most, both included.
func Between[N ~int | ~int32 | ~int64](s *Stream, least, most N) N {
	return least + N(s.next()%uint64(max(most-least, 0)+1))
}
