package verify

import (
	"bytes"
	"hash/maphash"
)

// states holds every state that a search has reached, in order, and how it first came to each. There can be tens of
// millions, so they lie end to end with no pointers among them.
type states struct {
	keys  []byte
	steps []step
	// table is open-addressed. A slot has the top of a key's hash, and its step's number plus one.
	table []uint64
	seed  maphash.Seed
}

// step is how a state was first reached. Its key ends at end.
type step struct {
	end  int
	from int32
	act  int16
}

const lowHalf = 1<<32 - 1

func newStates() *states { return &states{table: make([]uint64, 1<<10), seed: maphash.MakeSeed()} }

func (s *states) key(i int) []byte {
	if i == 0 {
		return s.keys[:s.steps[0].end]
	}
	return s.keys[s.steps[i-1].end:s.steps[i].end]
}

// slot returns where a key is in the table, or where it would go, and the top of its hash.
func (s *states) slot(key []byte) (slot *uint64, top uint64) {
	top = maphash.Bytes(s.seed, key) &^ lowHalf
	for i := top >> 32; ; i++ {
		slot = &s.table[i&uint64(len(s.table)-1)]
		if *slot == 0 || *slot&^lowHalf == top && bytes.Equal(s.key(int(*slot&lowHalf)-1), key) {
			return slot, top
		}
	}
}

func (s *states) has(key []byte) bool {
	slot, _ := s.slot(key)
	return *slot != 0
}

// add keeps a state, unless it has it already.
func (s *states) add(key []byte, from, act int) {
	slot, top := s.slot(key)
	if *slot != 0 {
		return
	}
	s.keys = append(s.keys, key...)
	s.steps = append(s.steps, step{len(s.keys), int32(from), int16(act)})
	if *slot = top | uint64(len(s.steps)); len(s.steps) > len(s.table)/2 {
		s.grow()
	}
}

func (s *states) grow() {
	old := s.table
	s.table = make([]uint64, 2*len(old))
	mask := uint64(len(s.table) - 1)
	for _, slot := range old {
		if slot == 0 {
			continue
		}
		i := slot >> 32
		for s.table[i&mask] != 0 {
			i++
		}
		s.table[i&mask] = slot
	}
}
