package web

import (
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"nhooyr.io/websocket"
	"nhooyr.io/websocket/wsjson"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// socketClient follows a shift over a real socket, as the desk does.
type socketClient struct {
	site *site
	conn *websocket.Conn
	// socketMessage holds the machine as all the messages so far have left it.
	socketMessage
	heard strings.Builder
}

type socketMessage struct {
	Type, Seat, Error string
	Shift, From       string
	N, ID, Seq        int64
	Seconds           int
	Face              panel.Face
	Tags              []panel.Tag
}

// dial returns the status of the handshake, and a client that has read its snapshot if that succeeded.
func (c caller) dial(id string) (*socketClient, int) {
	t := c.site.t
	t.Helper()
	//nolint:bodyclose // Dial has closed it.
	conn, response, err := websocket.Dial(t.Context(), c.site.http.URL+"/api/shifts/"+id+"/ws",
		&websocket.DialOptions{HTTPClient: c.client, HTTPHeader: c.header})
	if response == nil {
		t.Fatal(err)
	}
	if err != nil {
		return nil, response.StatusCode
	}
	t.Cleanup(func() { _ = conn.CloseNow() })
	client := &socketClient{site: c.site, conn: conn}
	if first := client.next(); first.Type != "snapshot" {
		t.Fatalf("the first message is %+v", first)
	}
	return client, response.StatusCode
}

func (c caller) connect(id string) *socketClient {
	c.site.t.Helper()
	client, status := c.dial(id)
	if client == nil {
		c.site.t.Fatalf("the socket was refused with %d", status)
	}
	return client
}

func (c *socketClient) read() ([]byte, error) {
	// The limit only keeps a broken test from hanging.
	ctx, cancel := context.WithTimeout(c.site.t.Context(), time.Minute)
	defer cancel()
	_, text, err := c.conn.Read(ctx)
	return text, err
}

func (c *socketClient) next() (m socketMessage) {
	c.site.t.Helper()
	text, err := c.read()
	c.site.must(err)
	c.heard.Write(text)
	c.site.must(json.Unmarshal(text, &m))
	switch m.Type {
	case "snapshot":
		c.socketMessage = m
	case "diff":
		if m.N != c.N+1 {
			c.site.t.Fatalf("difference %d follows %d", m.N, c.N)
		}
		c.N, c.Seconds = m.N, m.Seconds
		maps.Copy(c.Face, m.Face)
		maps.DeleteFunc(c.Face, func(_, state string) bool { return state == panel.Dark })
		if m.Tags != nil {
			c.Tags = m.Tags
		}
	}
	return m
}

// send sends all the commands before reading any answer, and returns the answers.
func (c *socketClient) send(lines ...string) (answers []socketMessage) {
	c.site.t.Helper()
	for i, line := range lines {
		c.site.must(wsjson.Write(c.site.t.Context(), c.conn, map[string]any{"type": "command", "id": i + 1, "command": line}))
	}
	for range lines {
		answers = append(answers, c.answer())
	}
	return answers
}

func (c *socketClient) answer() socketMessage {
	c.site.t.Helper()
	for {
		if m := c.next(); m.Type == "ack" || m.Type == "error" {
			return m
		}
	}
}

func (c *socketClient) closeStatus() websocket.StatusCode {
	for {
		if _, err := c.read(); err != nil {
			return websocket.CloseStatus(err)
		}
	}
}

func TestTwoSocketsAgree(t *testing.T) {
	s := newSite(t, PracticeLocal)
	visitor := s.visitor()
	id := visitor.practice("").shiftID()
	first, second := visitor.connect(id), visitor.connect(id)

	for i, got := range first.send("switch Goodwin.W R", "signal Goodwin.W east", "code Goodwin.W", "speed 60", "resume") {
		if want := int64(i + 1); got.Type != "ack" || got.ID != want || got.Seq != want {
			t.Errorf("command %d was answered %+v", want, got)
		}
	}
	for first.Seconds < 60 {
		first.next()
	}
	first.send("pause")

	late := visitor.connect(id)
	if late.Face["Goodwin.W/switch"] != "R" || late.Face["Goodwin.W/reverse"] != panel.Lit || len(late.Tags) != 2 {
		t.Errorf("the machine shows %+v", late.socketMessage)
	}
	for _, tab := range []*socketClient{first, second} {
		for tab.N < late.N {
			tab.next()
		}
		if tab.Seconds != late.Seconds || !maps.Equal(tab.Face, late.Face) || !slices.Equal(tab.Tags, late.Tags) {
			t.Errorf("one tab has %+v, and another %+v", tab.socketMessage, late.socketMessage)
		}
	}
}

func TestASocketCarriesOnlyWhatTheOfficeKnows(t *testing.T) {
	s := newSite(t, PracticeLocal)
	shift := s.create(emptyRailroadOrder)
	instructor := s.script(siteKey)

	// The field makes events of every sort here, and loses a control under the train.
	client := s.script(shift.Seats[training.Dispatcher]).connect(shift.ID)
	instructor.commands(shift.ID, "train T1 freight east before Goodwin.W.enter", "signal Goodwin.W east", "code Goodwin.W",
		"skip 1m", "switch Goodwin.W R", "code Goodwin.W", "skip 20m")
	client.send("code Gage.W")
	for _, truth := range []string{`"aspect"`, `"approach"`, `"occupied"`, `"moving"`, `"position"`, `"place"`, `"stopped"`, "locked", "before Goodwin"} {
		if strings.Contains(client.heard.String(), truth) {
			t.Errorf("the dispatcher's socket carried %s", truth)
		}
	}
	if !strings.Contains(client.heard.String(), "Goodwin.main/track") {
		t.Errorf("the dispatcher never saw the train: %s", &client.heard)
	}
}

func TestSocketsAreRefused(t *testing.T) {
	s := newSite(t, PracticeLocal)
	visitor := s.visitor()
	id := visitor.practice("").shiftID()
	for want, dial := range map[int]struct {
		caller
		id string
	}{
		http.StatusUnauthorized:       {s.script(""), id},
		http.StatusForbidden:          {visitor.with("Origin", "http://other.example"), id},
		http.StatusNotFound:           {s.script(siteKey), "nope"},
		http.StatusSwitchingProtocols: {visitor.with("Origin", s.http.URL), id},
	} {
		if _, got := dial.dial(dial.id); got != want {
			t.Errorf("the handshake gave %d, want %d", got, want)
		}
	}
}

func TestSocketsAreToldWhyTheyAreClosed(t *testing.T) {
	s := newSite(t, PracticeLocal)
	id := s.create(emptyRailroadOrder).ID
	wordy, quiet := s.script(siteKey).connect(id), s.script(siteKey).connect(id)

	s.must(wordy.conn.Write(t.Context(), websocket.MessageText, make([]byte, maxMessageBytes+100)))
	if got := wordy.closeStatus(); got != websocket.StatusMessageTooBig {
		t.Errorf("an oversized message closed the socket with %v", got)
	}
	s.stop()
	if got := quiet.closeStatus(); got != websocket.StatusGoingAway {
		t.Errorf("stopping closed the socket with %v", got)
	}
}
