package main

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

var (
	fenced   = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")
	fileName = regexp.MustCompile("`(\\w+\\.csv)`")
	argument = regexp.MustCompile(`"[^"]*"|\S+`)
)

func manualPage(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../docs/" + name)
	must(t, err)
	return string(text)
}

// The test saves each sheet under the name last mentioned, gives each command, and looks for the lines shown below it.
func TestTheTutorial(t *testing.T) {
	page, commands := manualPage(t, "your-railroad.md"), 0
	inFolder(t, nil)
	for _, at := range fenced.FindAllStringSubmatchIndex(page, -1) {
		switch kind, body := page[at[2]:at[3]], page[at[4]:at[5]]; kind {
		case "csv":
			names := fileName.FindAllStringSubmatch(page[:at[0]], -1)
			must(t, os.WriteFile(names[len(names)-1][1], []byte(body), 0o600))
		case "console":
			for _, exchange := range strings.Split(body, "$ highball ")[1:] {
				command, shown, _ := strings.Cut(exchange, "\n")
				printed := typeIn(t, command)
				for line := range strings.Lines(shown) {
					if !strings.Contains(printed, strings.TrimSuffix(line, "...\n")) {
						t.Errorf("highball %s printed\n%s\nand not\n%s", command, printed, line)
					}
				}
				commands++
			}
		}
	}
	if commands < 6 {
		t.Errorf("only %d commands were found", commands)
	}
}

// typeIn gives a command as a shell would, and returns what would be on the screen.
func typeIn(t *testing.T, command string) string {
	t.Helper()
	command, file, redirected := strings.Cut(command, " > ")
	args := argument.FindAllString(command, -1)
	for i := range args {
		args[i] = strings.Trim(args[i], `"`)
	}
	code, out, messages := highball(t, args...)
	if code != exitOK {
		t.Fatalf("highball %s: exit %d\n%s", command, code, messages)
	}
	if redirected {
		must(t, os.WriteFile(file, []byte(out), 0o600))
		return messages
	}
	return messages + out
}

func TestTheReferencesExamplesPassAndRun(t *testing.T) {
	files := map[string]string{
		"day.yaml": "format: 1\nid: day\nname: Day\nterritory: territories.yaml\n" +
			"trains: [{id: 1, from: Alder, to: Dover}, {id: 2, from: Dover, to: Alder}]\n",
	}
	for _, page := range []string{"territories", "scenarios"} {
		// The first example is a whole file. Any later one is some more keys for it.
		for _, block := range fenced.FindAllStringSubmatch(manualPage(t, page+".md"), -1) {
			if block[1] == "yaml" {
				files[page+".yaml"] += block[2]
			}
		}
	}
	inFolder(t, files)
	typeIn(t, "check --strict territories.yaml scenarios.yaml")
	typeIn(t, "run day.yaml")
	typeIn(t, "run scenarios.yaml --for 3h")
}

func TestAWarningFailsOnlyAStrictCheck(t *testing.T) {
	inFolder(t, map[string]string{"s.csv": "station,mp,siding\nA,0,0\nB,8,1200\nC,16,0\n"})
	typeIn(t, "import stations s.csv > t.yaml")
	if printed := typeIn(t, "check t.yaml"); !strings.HasPrefix(printed, "t.yaml:9: warning: the main track at B is shorter") {
		t.Error(printed)
	}
	if code, _, _ := highball(t, "check", "--strict", "t.yaml"); code != exitFailed {
		t.Errorf("exit %d", code)
	}
	if code, out, messages := highball(t, "import", "trains", "s.csv", "--territory", "t.yaml"); code != exitFailed || out != "" || !strings.HasPrefix(messages, "s.csv: ") {
		t.Errorf("exit %d, %q, %q", code, out, messages)
	}
}
