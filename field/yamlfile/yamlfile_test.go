package yamlfile_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/highball/highball/field/yamlfile"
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

func TestProblems(t *testing.T) {
	for text, want := range map[string]string{
		"":                              "f:1:1: the file is empty",
		"# nothing\n":                   "f:1:1: the file is empty",
		"n: 1\n---\nn: 2":               "f:3:2: a second document begins here",
		"n: [1, 2":                      "f:1:4: this is not valid YAML",
		"n: 1\nn: 2":                    "f:2:1: this is not valid YAML: mapping key \"n\" already defined",
		"n: 1\nN: 2":                    "f:2:1: n is given twice",
		"n: &a 1":                       "f:1:4: anchors, aliases and tags are not read",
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
