package web

import (
	"encoding/json"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"nhooyr.io/websocket"

	"github.com/highball/highball/training"
)

// standing ranks those who give commands. Each may give all that the one before may.
type standing int

const (
	watching standing = iota
	dispatching
	allowedByInstructor
	practicing
	instructing
)

// leastStanding is written from the manual, and not from the table that the server goes by. It has a command's first
// word, or its first two where they differ from the rest.
var leastStanding = map[standing][]string{
	dispatching: {
		"switch", "signal", "toggle", "code", "block", "unblock", "test", "standby", "tag", "hand", "detain", "start",
		"ask", "tell", "slow", "send", "coach next", "coach show", "take back",
	},
	allowedByInstructor: {"why", "hint", "recorder", "pause", "resume", "speed", "skip", "next", "coach skip"},
	practicing:          {"hand back", "take over", "end"},
	instructing: {
		"train", "work", "hold", "release", "remove", "fail", "repair", "foreman", "foreign", "speak", "say", "allow", "mark",
		"at", "after", "when", "every", "cancel",
	},
}

// everyCommand returns a line in each form that the language has, with the standing that it needs.
func everyCommand(t *testing.T) (lines []string, needs []standing) {
	t.Helper()
	slots := map[string]string{
		"CP": "52", "SIGNAL": "52R", "TRACK": "Goodwin.main", "STATION": "Goodwin", "TRAIN": "T1", "ID": "T1", "PARTY": "T1",
		"SEAT": "dispatcher", "KIND": "any", "TARGET": "any", "DURATION": "1m", "TIME": "13:05", "N": "1", "TEXT": "hello",
		"COMMAND": "say hello", "SPUR": "any", "WORKS": "any",
	}
	optional := regexp.MustCompile(`\[.*`)
	for _, form := range training.Usage(training.Instructor, true) {
		words := strings.Fields(optional.ReplaceAllString(form.Line, ""))
		for i, word := range words {
			if words[i] = slots[word]; words[i] == "" {
				words[i], _, _ = strings.Cut(word, "|")
			}
		}
		need := watching
		for n := 1; n <= min(2, len(words)); n++ {
			for least, verbs := range leastStanding {
				if slices.Contains(verbs, strings.Join(words[:n], " ")) {
					need = least
				}
			}
		}
		if need == watching {
			t.Errorf("%q is missing from this test", form.Line)
		}
		lines, needs = append(lines, strings.Join(words, " ")), append(needs, need)
	}
	return lines, needs
}

func TestEveryCommandAgainstEverySeat(t *testing.T) {
	s := newSite(t, PracticeClosed)
	key := s.script(siteKey)
	lines, needs := everyCommand(t)
	forbidden := regexp.MustCompile(`only the instructor may give|an observer can watch`)
	const (
		allowing = `{"territory": "waynoka-canadian", "allow": {"why": true, "clock": true}}`
		practice = `{"territory": "waynoka-canadian", "practice": true}`
		byKey    = ""
	)
	for _, c := range []struct {
		seat  training.Seat
		order string
		has   standing
	}{
		{training.Observer, emptyRailroadOrder, watching},
		{training.Observer, practice, watching},
		{training.Dispatcher, emptyRailroadOrder, dispatching},
		{training.DispatcherSeat(2), emptyRailroadOrder, dispatching},
		{training.DispatcherSeat(mostDispatchers), allowing, allowedByInstructor},
		{training.Dispatcher, allowing, allowedByInstructor},
		{training.Dispatcher, practice, practicing},
		{training.Instructor, emptyRailroadOrder, instructing},
		{byKey, emptyRailroadOrder, instructing},
	} {
		id, sitter := s.create(c.order).ID, key
		if c.seat != byKey {
			sitter = s.script(s.seat(id, c.seat))
		}
		var acknowledged []int64
		for i, got := range sitter.connect(id).send(lines...) {
			if forbidden.MatchString(got.Error) != (c.has < needs[i]) {
				t.Errorf("%q from the %q in %s was answered %+v", lines[i], c.seat, c.order, got)
			}
			if got.Seq > 0 {
				acknowledged = append(acknowledged, got.Seq)
			}
			if c.has < needs[i] {
				sitter.command(id, lines[i]).want(http.StatusForbidden)
			}
		}
		if recorded := s.recordedFrom(id, c.seat); !slices.Equal(recorded, acknowledged) || (len(recorded) == 0) != (c.has == watching) {
			t.Errorf("the %q in %s had %v acknowledged, and %v recorded", c.seat, c.order, acknowledged, recorded)
		}
	}
}

// seat returns a new token.
func (s *site) seat(id string, seat training.Seat) string {
	s.t.Helper()
	var given struct{ Token, Link string }
	s.script(siteKey).post("/api/shifts/"+id+"/seats", `{"seat": "`+string(seat)+`"}`).want(http.StatusCreated).decode(&given)
	return given.Token
}

// recordedFrom returns the Seq of each command that a seat gave. The key's are the instructor's.
func (s *site) recordedFrom(id string, seat training.Seat) (seqs []int64) {
	s.t.Helper()
	commands, err := s.app.store.Commands(s.t.Context(), id, 0)
	s.must(err)
	for _, c := range commands {
		if c.Seat == seat || seat == "" && c.Seat == training.Instructor {
			seqs = append(seqs, c.Seq)
		}
	}
	return seqs
}

func TestEveryOtherMessageAgainstEverySeat(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, other := s.create(emptyRailroadOrder), s.create(emptyRailroadOrder)
	messages := []string{
		"", "code 52", "null", "[]", "{}", `{"command": "code 52"}`, `{"type": "command"}`, `{"type": "command", "command": 52}`,
		`{"type": "command", "id": "one", "command": "code 52"}`, `{"type": "command", "command": "code 52"} {}`,
	}
	for _, serversOwn := range []string{"snapshot", "diff", "ack", "error", "revoked"} {
		messages = append(messages, `{"type": "`+serversOwn+`", "id": 1, "command": "code 52"}`)
	}
	claim, err := json.Marshal(map[string]string{"type": "command", "command": "say hello", "seat": "instructor", "shift": other.ID})
	s.must(err)

	for _, seat := range everySeat() {
		if _, status := s.script(s.seat(other.ID, seat)).dial(shift.ID); status != http.StatusForbidden {
			t.Errorf("the handshake of another shift's %s gave %d", seat, status)
		}
		client, sent := s.script(s.seat(shift.ID, seat)).connect(shift.ID), messages
		if seat != training.Instructor {
			sent = append(sent, string(claim))
		}
		for _, text := range sent {
			for _, kind := range []websocket.MessageType{websocket.MessageText, websocket.MessageBinary} {
				s.must(client.conn.Write(t.Context(), kind, []byte(text)))
				if got := client.answer(); got.Type != "error" {
					t.Errorf("%s from the %s was answered %+v", text, seat, got)
				}
			}
		}
		if recorded := append(s.recordedFrom(shift.ID, seat), s.recordedFrom(other.ID, seat)...); len(recorded) > 0 {
			t.Errorf("the %s has commands in the record", seat)
		}
	}
	for _, nobody := range []string{"", shift.ID, shift.ID + "-aaaaaaaaaaaaaaaaaaaaaaaaaa"} {
		if _, status := s.script(nobody).dial(shift.ID); status != http.StatusUnauthorized {
			t.Errorf("the handshake with %q gave %d", nobody, status)
		}
	}
}
