// Package gzipped packs the JSON that is stored whole: inputs, snapshots and par.
package gzipped

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"sync"
)

// compressors are kept, since each takes a megabyte. Nothing of one use shows in the next, so the core may call [Pack].
var compressors = sync.Pool{New: func() any {
	w, _ := gzip.NewWriterLevel(nil, gzip.BestSpeed) // The level is a good one.
	return w
}}

// Pack compresses the parts of a text, end to end.
func Pack(parts ...[]byte) []byte {
	var packed bytes.Buffer
	w := compressors.Get().(*gzip.Writer) //nolint:errcheck // The pool holds nothing else.
	defer compressors.Put(w)
	w.Reset(&packed)
	for _, part := range parts {
		_, _ = w.Write(part) // A buffer takes whatever it is given.
	}
	_ = w.Close()
	return packed.Bytes()
}

// Decode reads packed JSON into v.
func Decode(packed []byte, v any) error {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return err
	}
	return json.NewDecoder(r).Decode(v)
}
