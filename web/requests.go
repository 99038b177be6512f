package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"reflect"
	"strconv"
	"strings"
)

// readJSON decodes a body that must be one JSON object with no field unknown to into.
func readJSON(r *http.Request, into any) error {
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return unreadable(err)
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return badJSON(err)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return refuse(http.StatusBadRequest, "the body goes on after its JSON object")
	}
	return nil
}

// unreadable refuses a body that could not be read to its end.
func unreadable(err error) error {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return tooLarge
	}
	return refuse(http.StatusBadRequest, "the body could not be read: %v", err)
}

// badJSON words a decoder's error without the names of Go's types.
func badJSON(err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return refuse(http.StatusBadRequest, "the body is not JSON at byte %d: %v", syntax.Offset, syntax)
	}
	if wrongType, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrongType.Field != "" {
		wanted := map[reflect.Kind]string{
			reflect.String: "a string", reflect.Int64: "a whole number", reflect.Int32: "a whole number",
			reflect.Bool: "true or false", reflect.Slice: "a list", reflect.Struct: "an object",
		}
		return refuse(http.StatusBadRequest, "the field %q must be %s", wrongType.Field, wanted[wrongType.Type.Kind()])
	}
	if field, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return refuse(http.StatusBadRequest, "the body has an unknown field, %s", field)
	}
	return refuse(http.StatusBadRequest, "the body must be one whole JSON object")
}

// The sizes of a drawing, in pixels.
const (
	defaultWidth, defaultHeight = 1200, 400
	minPixels, maxPixels        = 100, 8000
)

// drawingSize reads ?w= and ?h=. A size out of range is brought within it, since a window may be any size.
func drawingSize(r *http.Request) (width, height int, err error) {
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
		return 0, refuse(http.StatusBadRequest, "%s must be a whole number of pixels, not %q", name, text)
	}
	return min(max(n, minPixels), maxPixels), nil
}
