package web

import (
	"net/http"
	"regexp"
	"testing"
)

func TestPagesAreCompressedAndKeepTheSecurityPolicy(t *testing.T) {
	visitor := newSite(t, PracticeLocal).visitor()
	id := visitor.practice("").shiftID()
	visitor.commands(id, "skip 10m")
	// The policy would have the browser ignore each of these.
	inline := regexp.MustCompile(`<style|\sstyle=|\son[a-z]+="|<script(\s+type="module")?>`)

	desk := "/shifts/" + id
	for _, path := range []string{"/", desk, desk + "/graph?w=900&h=0", desk + "/pens", desk + "/lineup", "/static/icon.svg"} {
		page := visitor.get(path).want(http.StatusOK)
		if page.header.Get("Content-Security-Policy") != contentSecurityPolicy {
			t.Errorf("%s has no content security policy", path)
		}
		if found := inline.FindString(page.body); found != "" {
			t.Errorf("%s has %s", path, found)
		}
		if got := visitor.with("Accept-Encoding", "gzip").get(path).header.Get("Content-Encoding"); got != "gzip" {
			t.Errorf("%s is sent with the encoding %q", path, got)
		}
	}
}

func TestStaticFilesAreSentOnce(t *testing.T) {
	visitor := newSite(t, PracticeLocal).visitor()
	names := regexp.MustCompile(`/static/[^"]+`).FindAllString(visitor.practice("").body, -1)
	if len(names) == 0 {
		t.Fatal("the desk names no static file")
	}
	for _, name := range names {
		tag := visitor.get(name).want(http.StatusOK).header.Get("ETag")
		visitor.with("If-None-Match", tag).get(name).want(http.StatusNotModified)
	}
	for _, name := range []string{"/static/", "/static/js", "/static/../go.mod", "/nothing"} {
		visitor.get(name).want(http.StatusNotFound, "There is nothing at this address.")
	}
	visitor.request(http.MethodHead, "/healthz", "").want(http.StatusOK)
}
