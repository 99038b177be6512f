package live

import (
	"os"
	"reflect"
	"regexp"
	"testing"

	"github.com/highball/highball/internal/kept"
)

func TestKeptMessageFields(t *testing.T) {
	messages := map[string]reflect.Type{
		"snapshot": reflect.TypeFor[snapshotMessage](),
		"diff":     reflect.TypeFor[diffMessage](),
		"command":  reflect.TypeFor[commandMessage](),
		"ack":      reflect.TypeFor[ackMessage](),
		"error":    reflect.TypeFor[errorMessage](),
	}
	source, err := os.ReadFile("messages.go")
	if err != nil {
		t.Fatal(err)
	}
	var entries []string
	for _, declared := range regexp.MustCompile(`type (\w+)Message struct`).FindAllStringSubmatch(string(source), -1) {
		message, ok := messages[declared[1]]
		if !ok {
			t.Fatalf("add %sMessage to this test", declared[1])
		}
		entries = append(entries, kept.JSON(declared[1], message)...)
	}
	kept.Check(t, "message-fields", entries)
}
