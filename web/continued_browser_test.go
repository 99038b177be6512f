package web_test

import (
	"database/sql"
	"errors"
	"path"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestBrowserFollowsAShiftThatGoesOnUnderANewID(t *testing.T) {
	b, o := openBrowser(t)
	id := path.Base(b.practice())
	o.instruct(o.running.Load(), "/api/shifts/"+id+"/commands", `{"command": "pause"}`)
	o.instruct(o.running.Load(), "/api/shifts/"+id+"/commands", `{"command": "skip 3m"}`)
	o.stop()

	// This leaves it as if another engine had been killed while running it.
	db, err := sql.Open("sqlite", o.database)
	if err == nil {
		_, err = db.ExecContext(t.Context(), `DROP TRIGGER commands_are_facts; DELETE FROM snapshots WHERE at > 0;
			UPDATE commands SET command = 'skip 4m' WHERE command = 'skip 3m'; UPDATE shifts SET engine = 1`)
		err = errors.Join(err, db.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
	o.running.Store(o.newServer())

	b.read("#branch-note", "goes on here from 09:10:00")
	b.see(`body:not([data-shift="` + id + `"], [data-lost])`)
	b.click("#branch-note button")
	b.seeDrawn("#branch-note", false)

	b.do(chromedp.Navigate(o.url + "/shifts/" + id + "/sheet"))
	b.read(".site-note", "The work goes on in")
	b.click(".site-note a")
	b.read(".site-note", "goes on here from 09:10:00")
}
