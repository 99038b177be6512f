package web

import (
	"mime"
	"net/http"
	"strings"
	"testing"
)

func TestScriptsAndStylesHaveTheirTypesWhateverTheSystemSays(t *testing.T) {
	s := newSite(t, PracticeOpen)
	for file, want := range map[string]string{"js/desk.js": "text/javascript", "css/desk.css": "text/css"} {
		extension := file[strings.LastIndex(file, "."):]
		was := mime.TypeByExtension(extension)
		s.must(mime.AddExtensionType(extension, "text/plain"))
		got := s.visitor().get("/static/" + file).want(http.StatusOK).header.Get("Content-Type")
		if s.must(mime.AddExtensionType(extension, was)); !strings.HasPrefix(got, want) {
			t.Errorf("%s is %s", file, got)
		}
	}
}
