package main

import (
	"strings"
	"testing"
)

func TestImportSaysWhichColumnItTookAndHowToChoose(t *testing.T) {
	inFolder(t, map[string]string{"s.csv": "Place,Name,MP,Siding\nLee,Alder,0,0\nClay,Cedar,16,0\n"})
	_, out, messages := highball(t, "import", "stations", "s.csv")
	if !strings.Contains(out, "{name: Lee,") || !strings.Contains(messages, `s.csv: Column 1, "Place", is read as station`) ||
		!strings.Contains(messages, `--column "station=HEADING"`) {
		t.Error(out, messages)
	}
	_, out, messages = highball(t, "import", "stations", "s.csv", "--column", "station=name")
	if !strings.Contains(out, "{name: Alder,") || strings.Contains(messages, "--column") {
		t.Error(out, messages)
	}
}
