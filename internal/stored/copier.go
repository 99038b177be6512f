package stored

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"time"
)

// Copier copies between a live struct and its stored form, field by field, matching their names. The fields of an
// embedded struct count as the outer one's own. Unexported fields are left alone.
//
// The tag `stored:"Name"` gives a live field's name in the form, and `stored:"-"` leaves a field of either side out.
type Copier[Live, Form any] struct{ toForm, toLive copyFunc }

// NewCopier panics if a field of either type has no counterpart, or one of another kind. Call it for a package's
// variable: then no test passes, and no program starts, with state that would be lost on the way to the disk.
func NewCopier[Live, Form any]() Copier[Live, Form] {
	live, form := reflect.TypeFor[Live](), reflect.TypeFor[Form]()
	return Copier[Live, Form]{toForm: copiers{}.between(form, live, live.String()), toLive: copiers{}.between(live, form, live.String())}
}

// Store returns a live struct in its stored form. The two share nothing.
func (c Copier[Live, Form]) Store(live *Live) *Form {
	var form Form
	c.toForm(reflect.ValueOf(&form).Elem(), reflect.ValueOf(live).Elem())
	return &form
}

// Restore fills a live struct from a form. A pointer that is already set is filled where it points.
func (c Copier[Live, Form]) Restore(live *Live, form *Form) {
	c.toLive(reflect.ValueOf(live).Elem(), reflect.ValueOf(form).Elem())
}

type copyFunc func(to, from reflect.Value)

// copiers holds those that have been begun for pairs of structs, since a struct may lead back to its own type.
type copiers map[[2]reflect.Type]*copyFunc

func (c copiers) between(to, from reflect.Type, place string) copyFunc {
	if to.Kind() != from.Kind() || to.Kind() == reflect.Array && to.Len() != from.Len() {
		panic(fmt.Sprintf("%s is %s on one side of its stored form and %s on the other", place, from, to))
	}
	switch zero := reflect.Zero(to); {
	case zero.CanInt():
		return func(to, from reflect.Value) { to.SetInt(from.Int()) }
	case zero.CanUint():
		return func(to, from reflect.Value) { to.SetUint(from.Uint()) }
	case to == from && to == reflect.TypeFor[time.Time]():
		return reflect.Value.Set
	}
	switch to.Kind() {
	case reflect.Bool:
		return func(to, from reflect.Value) { to.SetBool(from.Bool()) }
	case reflect.String:
		return func(to, from reflect.Value) { to.SetString(from.String()) }
	case reflect.Struct:
		return c.betweenStructs(to, from, place)
	case reflect.Array:
		return eachItem(c.between(to.Elem(), from.Elem(), place))
	case reflect.Pointer:
		return unlessNil(throughPointer(c.between(to.Elem(), from.Elem(), place)))
	case reflect.Slice:
		return unlessNil(intoSlice(c.between(to.Elem(), from.Elem(), place)))
	case reflect.Map:
		return unlessNil(intoMap(c.between(to.Key(), from.Key(), place), c.between(to.Elem(), from.Elem(), place)))
	default:
		panic(fmt.Sprintf("%s is a %s, which cannot be stored", place, from))
	}
}

func (c copiers) betweenStructs(to, from reflect.Type, place string) copyFunc {
	if begun := c[[2]reflect.Type{to, from}]; begun != nil {
		return func(to, from reflect.Value) { (*begun)(to, from) }
	}
	type pair struct {
		to, from []int
		copy     copyFunc
	}
	var pairs []pair
	whole := copyFunc(func(to, from reflect.Value) {
		for _, p := range pairs {
			p.copy(to.FieldByIndex(p.to), from.FieldByIndex(p.from))
		}
	})
	c[[2]reflect.Type{to, from}] = &whole
	// A copier is made each way, so a field that only the other side has is found too.
	toFields, fromFields := storedFields(to), storedFields(from)
	for _, name := range slices.Sorted(maps.Keys(fromFields)) {
		source, target := fromFields[name], toFields[name]
		if target.Type == nil {
			panic(fmt.Sprintf("%s.%s is in %s and not in %s; package internal/stored says how to change a form", place, name, from, to))
		}
		pairs = append(pairs, pair{target.Index, source.Index, c.between(target.Type, source.Type, place+"."+name)})
	}
	return whole
}

// storedFields returns a struct's fields by their names in a form.
func storedFields(t reflect.Type) map[string]reflect.StructField {
	fields := map[string]reflect.StructField{}
	for _, f := range reflect.VisibleFields(t) {
		if name := cmp.Or(f.Tag.Get("stored"), f.Name); f.IsExported() && !f.Anonymous && name != "-" {
			fields[name] = f
		}
	}
	return fields
}

func unlessNil(fill copyFunc) copyFunc {
	return func(to, from reflect.Value) {
		if from.IsNil() {
			to.SetZero()
		} else {
			fill(to, from)
		}
	}
}

func throughPointer(target copyFunc) copyFunc {
	return func(to, from reflect.Value) {
		if to.IsNil() {
			to.Set(reflect.New(to.Type().Elem()))
		}
		target(to.Elem(), from.Elem())
	}
}

func eachItem(item copyFunc) copyFunc {
	return func(to, from reflect.Value) {
		for i := range from.Len() {
			item(to.Index(i), from.Index(i))
		}
	}
}

func intoSlice(item copyFunc) copyFunc {
	items := eachItem(item)
	return func(to, from reflect.Value) {
		to.Set(reflect.MakeSlice(to.Type(), from.Len(), from.Len()))
		items(to, from)
	}
}

func intoMap(key, value copyFunc) copyFunc {
	return func(to, from reflect.Value) {
		to.Set(reflect.MakeMapWithSize(to.Type(), from.Len()))
		for k, v := range from.Seq2() {
			newKey, newValue := reflect.New(to.Type().Key()).Elem(), reflect.New(to.Type().Elem()).Elem()
			key(newKey, k)
			value(newValue, v)
			to.SetMapIndex(newKey, newValue)
		}
	}
}
