package reply

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/internal/refusal"
)

// MaxMessageBytes limits a request's body and a socket's message. The longest real one is a few hundred bytes.
const MaxMessageBytes = 16 << 10

// ReadJSON decodes a body that must be one JSON object with no field unknown to into.
func ReadJSON(r *http.Request, into any) error {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return Unreadable(err)
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return badJSON(err)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return refusal.New(refusal.Invalid, "the body goes on after its JSON object")
	}
	return nil
}

// Unreadable refuses a body that could not be read to its end.
func Unreadable(err error) error {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return tooLarge
	}
	return refusal.New(refusal.Invalid, "the body could not be read: %v", err)
}

// badJSON words a decoder's error without the names of Go's types.
func badJSON(err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return refusal.New(refusal.Invalid, "the body is not JSON at byte %d: %v", syntax.Offset, syntax)
	}
	if wrongType, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrongType.Field != "" {
		wanted := map[reflect.Kind]string{
			reflect.String: "a string", reflect.Int64: "a whole number", reflect.Int32: "a whole number",
			reflect.Bool: "true or false", reflect.Slice: "a list", reflect.Struct: "an object",
		}
		return refusal.New(refusal.Invalid, "the field %q must be %s", wrongType.Field, wanted[wrongType.Type.Kind()])
	}
	if field, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return refusal.New(refusal.Invalid, "the body has an unknown field, %s", field)
	}
	return refusal.New(refusal.Invalid, "the body must be one whole JSON object")
}

// The sizes of a drawing, in pixels.
const (
	defaultWidth, defaultHeight = 1200, 400
	minPixels, maxPixels        = 100, 8000
)

// DrawingSize reads ?w= and ?h=. A size out of range is brought within it, since a window may be any size.
func DrawingSize(r *http.Request) (width, height int, err error) {
	if width, err = pixels(r, "w", defaultWidth); err != nil {
		return 0, 0, err
	}
	height, err = pixels(r, "h", defaultHeight)
	return width, height, err
}

func pixels(r *http.Request, name string, fallback int) (int, error) {
	text := r.URL.Query().Get(name)
	if text == "" {
		return fallback, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil {
		return 0, refusal.New(refusal.Invalid, "%s must be a whole number of pixels, not %q", name, text)
	}
	return min(max(n, minPixels), maxPixels), nil
}

// WholeNumber reads a field of a query, which may be left out.
func WholeNumber(query url.Values, name string, fallback int) (int, error) {
	text := query.Get(name)
	if text == "" {
		return fallback, nil
	}
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		return 0, refusal.New(refusal.Invalid, "the field %q must be a whole number of up to nine digits, not %q", name, text)
	}
	return int(n), nil
}

const maxNameLength = 100

// CleanName checks a name that someone has typed. What says whose it is.
func CleanName(what, typed string) (string, error) {
	name := strings.TrimSpace(typed)
	switch {
	case utf8.RuneCountInString(name) > maxNameLength:
		return "", refusal.New(refusal.Invalid, "%s is longer than %d characters", what, maxNameLength)
	case !utf8.ValidString(name), strings.ContainsFunc(name, unicode.IsControl):
		// Names are printed on terminals, where control characters are commands.
		return "", refusal.New(refusal.Invalid, "%s must be one line of UTF-8 text, with no control characters", what)
	}
	return name, nil
}
