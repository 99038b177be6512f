package gzipped

import (
	"bytes"
	"strings"
	"testing"
)

func TestOneUseDoesNotShowInTheNext(t *testing.T) {
	first := Pack([]byte(`{"train":`), []byte(`"5035E"}`))
	Pack([]byte(strings.Repeat(`{"train":"23"}`, 10_000)))
	again := Pack([]byte(`{"train":"5035E"}`))
	if !bytes.Equal(first, again) {
		t.Errorf("packed as %x, and then as %x", first, again)
	}
	var got map[string]string
	if err := Decode(again, &got); err != nil || got["train"] != "5035E" {
		t.Errorf("decoded as %v, with %v", got, err)
	}
}

func TestWhatIsNotPackedIsRefused(t *testing.T) {
	var got any
	if err := Decode([]byte(`{"train":"5035E"}`), &got); err == nil {
		t.Errorf("decoded as %v", got)
	}
}
