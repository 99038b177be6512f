package store

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"sync"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// A run is some consecutive events, packed as one value: a day has tens of thousands, and as a row each they take
// many times the room and are many times slower to read.
//
// Its first byte says whether the rest is compressed. The rest is all varints, beginning with the number of events. Each
// event has the seconds since the one before, its kind, subject and value, its place and its speed. A text is its index
// among the run's texts so far, and the first time it is followed by its length and its bytes.
const (
	plainRun = iota + 1
	zlibRun
)

// worthCompressing is a length that a quarter of an hour reaches, and that the saves within it do not.
const worthCompressing = 1024

// compressors are kept, since each takes a megabyte.
var compressors = sync.Pool{New: func() any { return zlib.NewWriter(nil) }}

var errDamagedRun = errors.New("a run of events is damaged")

func packRun(events []training.Event) ([]byte, error) {
	run := binary.AppendVarint([]byte{plainRun}, int64(len(events)))
	texts := map[string]int64{}
	var at unit.Seconds
	for i := range events {
		e := &events[i]
		if due := events[0].Seq + int64(i); e.Seq != due {
			return nil, fmt.Errorf("event %d follows event %d", e.Seq, due-1)
		}
		run, at = binary.AppendVarint(run, int64(e.At-at)), e.At
		for _, text := range [...]string{string(e.Kind), e.Subject, e.Value} {
			if index, known := texts[text]; known {
				run = binary.AppendVarint(run, index)
				continue
			}
			index := int64(len(texts))
			texts[text] = index
			run = append(binary.AppendVarint(binary.AppendVarint(run, index), int64(len(text))), text...)
		}
		run = binary.AppendVarint(binary.AppendVarint(run, int64(e.Place)), int64(e.Speed))
	}
	if len(run) < worthCompressing {
		return run, nil
	}
	return compressRun(run[1:])
}

func compressRun(plain []byte) ([]byte, error) {
	run := bytes.NewBuffer([]byte{zlibRun})
	w := compressors.Get().(*zlib.Writer) //nolint:errcheck // The pool holds nothing else.
	defer compressors.Put(w)
	w.Reset(run)
	_, err := w.Write(plain)
	err = errors.Join(err, w.Close())
	return run.Bytes(), err
}

// varintsOf returns what follows a run's first byte, uncompressed.
func varintsOf(run []byte) ([]byte, error) {
	switch {
	case len(run) == 0:
	case run[0] == plainRun:
		return run[1:], nil
	case run[0] == zlibRun:
		if r, err := zlib.NewReader(bytes.NewReader(run[1:])); err == nil {
			if plain, err := io.ReadAll(r); err == nil {
				return plain, nil
			}
		}
	}
	return nil, errDamagedRun
}

// unpackRun appends the events of a run, the last of which has that Seq.
func unpackRun(events []training.Event, run []byte, last int64) ([]training.Event, error) {
	varints, err := varintsOf(run)
	if err != nil {
		return nil, err
	}
	r := runReader{rest: varints}
	var at unit.Seconds
	for left := r.number(); left > 0 && !r.damaged; left-- {
		at += unit.Seconds(r.number())
		events = append(events, training.Event{
			Seq: last - left + 1, At: at, Kind: training.EventKind(r.text()), Subject: r.text(), Value: r.text(),
			Place: unit.Feet(r.number()), Speed: unit.MPH(r.number()),
		})
	}
	if r.damaged || len(r.rest) > 0 {
		return nil, errDamagedRun
	}
	return events, nil
}

type runReader struct {
	rest    []byte
	texts   []string
	damaged bool
}

func (r *runReader) number() int64 {
	n, size := binary.Varint(r.rest)
	if size <= 0 {
		r.damaged = true
		return 0
	}
	r.rest = r.rest[size:]
	return n
}

func (r *runReader) text() string {
	index := r.number()
	if index == int64(len(r.texts)) {
		if length := r.number(); length >= 0 && length <= int64(len(r.rest)) {
			r.texts, r.rest = append(r.texts, string(r.rest[:length])), r.rest[length:]
		}
	}
	if index < 0 || index >= int64(len(r.texts)) {
		r.damaged = true
		return ""
	}
	return r.texts[index]
}
