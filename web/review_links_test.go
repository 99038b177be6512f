package web

import (
	"net/http"
	"testing"
)

func TestAReviewSaysWhoseItIsAndLeadsToItsFiles(t *testing.T) {
	s := newSite(t, PracticeClosed)
	page := "/shifts/" + s.create(`{"scenario": "first-meet", "trainee": "Ada <&> Lind"}`).ID
	key := s.script(siteKey)
	key.get("/shifts").want(http.StatusOK, `href="`+page+`/sheet"`, "· Waynoka – Canadian").without("· waynoka-canadian")
	key.get(page+"/sheet").want(http.StatusOK, "Amarillo office")
	key.get(page+"/review-graph").want(http.StatusOK, `href="`+page+`/export/graph.svg"`, `href="`+page+`/export/graph.pdf"`)
	key.get(page+"/export/graph.svg").want(http.StatusOK, ">Train graph · ", " · Ada &lt;&amp;&gt; Lind · March 11, 1947</text>")
}
