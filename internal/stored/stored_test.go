package stored

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

type (
	feet     int32
	Coupling struct{ Slack feet }
	liveCar  struct {
		Coupling
		Mark    string `stored:"Name"`
		Next    *liveCar
		Loads   map[string][]feet
		Ends    [2]bool
		Scratch func() `stored:"-"`
		hidden  int
	}
	car struct {
		Format int `stored:"-"`
		Slack  int32
		Name   string
		Next   *car
		Loads  map[string][]int32
		Ends   [2]bool
	}
)

func TestACopierLosesNothingAndSharesNothing(t *testing.T) {
	copier := NewCopier[liveCar, car]()
	make1 := func() liveCar {
		return liveCar{Coupling: Coupling{3}, Mark: "ATSF 1", Next: &liveCar{Mark: "ATSF 2"}, Loads: map[string][]feet{"pipe": {40, 0}}, Ends: [2]bool{false, true}}
	}
	live := make1()
	form := copier.Store(&live)
	live.Loads["pipe"][0], live.Next.Mark = 1, "changed"
	back, want := liveCar{hidden: 7}, make1()
	want.hidden = 7
	if copier.Restore(&back, form); !reflect.DeepEqual(back, want) {
		t.Errorf("it came back as %+v, want %+v", back, want)
	}
}

func TestACopierRefusesStructsThatDoNotMatch(t *testing.T) {
	type one struct{ A int }
	for want, build := range map[string]func(){
		".B is in":     func() { NewCopier[struct{ A, B int }, one]() },
		".C is in":     func() { NewCopier[one, struct{ A, C int }]() },
		"on one side":  func() { NewCopier[struct{ A string }, one]() },
		"be stored":    func() { NewCopier[struct{ A float64 }, struct{ A float64 }]() },
		"[3]int on on": func() { NewCopier[struct{ A [3]int }, struct{ A [2]int }]() },
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("the panic is %q, want %q in it", got, want)
				}
			}()
			build()
		}()
	}
}

func TestAFormatReadsEveryEarlierOne(t *testing.T) {
	type train struct {
		Format int
		Cars   []struct{ Mark string }
		Chance uint64
	}
	format := Format[train]{Name: "the train", Steps: []Step{
		func(o Object) error {
			o["Cars"] = o["Wagons"]
			delete(o, "Wagons")
			return nil
		},
		func(o Object) error {
			for _, car := range Objects(o, "Cars") {
				number, ok := car["Mark"].(json.Number)
				if !ok {
					return errors.New("a car has no number")
				}
				car["Mark"] = "ATSF " + number.String()
			}
			return nil
		},
	}}
	const today = `{"Format":3,"Cars":[{"Mark":"ATSF 12"}],"Chance":18446744073709551615}`
	for text, want := range map[string]string{
		`{"Wagons":[{"Mark":12}],"Chance":18446744073709551615}`:          today,
		`{"Format":2,"Cars":[{"Mark":12}],"Chance":18446744073709551615}`: today,
		today:                         today,
		`{"Format":4}`:                "reading the train: format 4 is from a newer release",
		`{"Format":0}`:                "reading the train: there is no format 0",
		`{"Format":3,"Caboose":true}`: `reading the train: json: unknown field "Caboose"`,
		`{"Format":2,"Cars":[{}]}`:    "reading the train: bringing it from format 2 to 3: a car has no number",
		`{"Format":3,"Cars":[`:        "reading the train: unexpected end",
	} {
		form, err := format.Decode([]byte(text))
		got := fmt.Sprint(err)
		if err == nil {
			got = string(format.Encode(form))
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s gave %s, want %s", text, got, want)
		}
	}
}
