package kept

import (
	"cmp"
	"encoding"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
)

// JSON returns an entry for each value that a type is encoded with, such as "diff.tags[].train = string".
// A field that is never left out has a second entry to say so.
func JSON(path string, t reflect.Type) []string { return values(path, t, nil) }

// values takes the structs that it is within, since one may lead back to its own type.
func values(path string, t reflect.Type, within []reflect.Type) []string {
	if p := reflect.PointerTo(t); p.Implements(reflect.TypeFor[json.Marshaler]()) || p.Implements(reflect.TypeFor[encoding.TextMarshaler]()) {
		return []string{path + " = encodes itself"}
	}
	switch zero := reflect.Zero(t); {
	case t.Kind() == reflect.Pointer:
		return values(path, t.Elem(), within)
	case t.Kind() == reflect.Slice, t.Kind() == reflect.Array:
		return values(path+"[]", t.Elem(), within)
	case t.Kind() == reflect.Map:
		return values(path+".*", t.Elem(), within)
	case slices.Contains(within, t):
		return []string{path + " = as what holds it"}
	case t.Kind() == reflect.Struct:
		return fields(path, t, append(within, t))
	case zero.CanInt(), zero.CanUint():
		return []string{path + " = integer"}
	default:
		return []string{path + " = " + t.Kind().String()}
	}
}

func fields(path string, t reflect.Type, within []reflect.Type) []string {
	var entries []string
	for field := range t.Fields() {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch {
		case field.Anonymous && name == "":
			entries = append(entries, values(path, field.Type, within)...)
		case field.IsExported() && name != "-":
			at := path + "." + cmp.Or(name, field.Name)
			entries = append(entries, values(at, field.Type, within)...)
			if !strings.Contains(options, "omit") {
				entries = append(entries, at+" is always there")
			}
		}
	}
	return entries
}
