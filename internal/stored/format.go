package stored

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
)

// Object is a JSON object on its way from one format to the next. Its numbers are [json.Number].
type Object = map[string]any

// Step rewrites a document of one format as the next format has it.
type Step func(Object) error

// Format writes and reads the form F, which must have a field Format of type int.
type Format[F any] struct {
	// Name says what a document is, for an error: "the saved field".
	Name string
	// Steps lead from format 1 to today's.
	Steps []Step
}

// Number returns today's format.
func (f Format[F]) Number() int { return len(f.Steps) + 1 }

// Encode writes a form as JSON, marked with today's format.
func (f Format[F]) Encode(form *F) []byte {
	reflect.ValueOf(form).Elem().FieldByName("Format").SetInt(int64(f.Number()))
	text, err := json.Marshal(form)
	if err != nil {
		panic(err) // A form holds only numbers and text.
	}
	return text
}

// Decode reads a document of any format up to today's. One that names no format is of the first. A field that the form
// has no place for is an error, so that nothing is dropped in silence.
func (f Format[F]) Decode(text []byte) (*F, error) {
	form, err := f.decode(text)
	if err != nil {
		return nil, fmt.Errorf("reading %s: %w", f.Name, err)
	}
	return form, nil
}

func (f Format[F]) decode(text []byte) (*F, error) {
	mark := struct{ Format int }{1}
	err := json.Unmarshal(text, &mark)
	switch {
	case err != nil:
	case mark.Format < 1:
		err = fmt.Errorf("there is no format %d", mark.Format)
	case mark.Format > f.Number():
		err = TooNew(mark.Format, f.Number())
	case mark.Format < f.Number():
		text, err = f.upgrade(text, mark.Format)
	}
	if err != nil {
		return nil, err
	}
	var form F
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	return &form, decoder.Decode(&form)
}

func (f Format[F]) upgrade(text []byte, from int) ([]byte, error) {
	var document Object
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.UseNumber() // A stream of chance needs all 64 bits.
	if err := decoder.Decode(&document); err != nil {
		return nil, err
	}
	for i, step := range f.Steps[from-1:] {
		if err := step(document); err != nil {
			return nil, fmt.Errorf("bringing it from format %d to %d: %w", from+i, from+i+1, err)
		}
	}
	return json.Marshal(document)
}

// TooNew is the error for a document of a format beyond the newest that this release knows.
func TooNew(format, newest int) error {
	return fmt.Errorf("format %d is from a newer release, and this one reads up to %d; upgrade Highball", format, newest)
}

// Objects returns the objects that a path of field names leads to, going through every item of each list on the way.
func Objects(from any, path ...string) []Object {
	switch from := from.(type) {
	case []any:
		var all []Object
		for _, item := range from {
			all = append(all, Objects(item, path...)...)
		}
		return all
	case Object:
		if len(path) == 0 {
			return []Object{from}
		}
		return Objects(from[path[0]], path[1:]...)
	}
	return nil
}
