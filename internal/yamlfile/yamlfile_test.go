package yamlfile_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/highball/highball/internal/yamlfile"
)

func TestEncodings(t *testing.T) {
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE":             unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":             unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			raw, err := e.NewEncoder().Bytes([]byte("format: 1" + end + "name:\u00A0Cañon – Belén" + end))
			if got := yamlfile.Decode(raw); err != nil || got != "format: 1\nname: Cañon – Belén\n" {
				t.Errorf("%s, %q: got %q, %v", name, end, got, err)
			}
		}
	}
}

func TestValuesAreReadAsTyped(t *testing.T) {
	v, err := yamlfile.Read("f", []byte("Train_ID: 010\nfeet: 11,000\nmilepost: 392.6005\nlit: Yes\n"))
	if err != nil {
		t.Fatal(err)
	}
	id, feet, milepost := v.Get("train-id").Text(""), v.Get("feet").Int(0, 20000, 0), v.Get("milepost").Thousandths(0, 999)
	if lit := v.Get("lit").Bool(false); id != "010" || feet != 11000 || milepost != 392601 || !lit || v.Err() != nil {
		t.Errorf("got %q, %d, %d, %v, %v", id, feet, milepost, lit, v.Err())
	}
}

func TestAFileOfTwoEncodings(t *testing.T) {
	if got := yamlfile.Decode([]byte("\uFEFFCañon – Bel\xe9n, JOS\xc9\x92S")); got != "Cañon – Belén, JOSÉ’S" {
		t.Error(got)
	}
}

func TestTabs(t *testing.T) {
	v, err := yamlfile.Read("f", []byte("trains:\n\t- id:\t010\t# first\n\t\tready: 1:05 PM\n\t\n\t-\tid: 2\n\t  ready: 1305\n"))
	if err != nil {
		t.Fatal(err)
	}
	got := ""
	for _, train := range v.Get("trains").List() {
		got += fmt.Sprintf("%s at %s on line %d; ", train.Get("id").Text(""), train.Get("ready").Text(""), train.Line())
	}
	if want := "010 at 1:05 PM on line 2; 2 at 1305 on line 5; "; got != want {
		t.Errorf("got %q", got)
	}
}

func TestLimits(t *testing.T) {
	var keys, stairs strings.Builder
	for i := range 300 {
		fmt.Fprintf(&keys, "k%d: 1\n", i)
		fmt.Fprintf(&stairs, "%*sk:\n", i, "")
	}
	for text, want := range map[string]string{
		keys.String():             "f:201:5: there are more than 200 keys at one level",
		stairs.String():           "f:33:34: lists are nested more than 32 deep",
		strings.Repeat("- ", 999): "f:1:65: lists are nested more than 32 deep",
		strings.Repeat("]", 99) + strings.Repeat("{", 99): "lists are nested more than 32 deep",
		"a: &a [x, x]\nb: &b [*a, *a]":                    "f:2:8: anchors, aliases and tags are not read",
		strings.Repeat("- !!str x\n", 500):                "f:101:3: there are more than 100 problems",
	} {
		if _, err := yamlfile.Read("f", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q:\ngot  %.200v\nwant %s", text, err, want)
		}
	}
}

func TestProblems(t *testing.T) {
	for text, want := range map[string]string{
		"":                              "f:1:1: the file is empty",
		"# nothing\n":                   "f:1:1: the file is empty",
		"n: 1\n---\nn: 2":               "f:3:2: a second document begins here",
		"n: [1, 2":                      "f:1:1: a bracket is opened and not closed; write it as: n: [1, 2]",
		"n: 1\nn: 2":                    "f:2:1: this is not valid YAML: mapping key \"n\" already defined",
		"n: 1\nN: 2":                    "f:2:1: n is given twice",
		"n: &a 1":                       "f:1:4: anchors, aliases and tags are not read",
		"n:\n  a: 1\n\tb: 2":            "f:3:1: this line is indented with a tab and others with spaces",
		"PK\x03\x04\x00":                "f:1:1: this is not a text file",
		"n: 3.7":                        `f:1:4: n cannot be "3.7"`,
		"n: 99999999999999999999":       "f:1:4: n cannot be",
		"n: [1]":                        "f:1:4: n should be a single value",
		"n: 12\nm: 1":                   "f:1:4: n cannot be \"12\"; write a whole number from 0 to 9\nf:2:1: \"m\" is not a key",
		"n: " + strings.Repeat("[", 99): "f:1:36: lists are nested more than 32 deep",
		strings.Repeat("#", 1<<20+1):    "f:1:1: the file is larger than 1 MiB",
	} {
		v, err := yamlfile.Read("f", []byte(text))
		if err == nil {
			v.Keys("n").Need("n").Int(0, 9, 0)
			err = v.Err()
		}
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.30q:\ngot  %v\nwant %s", text, err, want)
		}
	}
}
