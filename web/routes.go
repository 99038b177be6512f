package web

import (
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/pages"
)

const (
	// maxMessageBytes limits a request's body and a socket's message. The longest real one is a few hundred bytes.
	maxMessageBytes  = 16 << 10
	compressionLevel = 5

	contentSecurityPolicy = "default-src 'self'; img-src 'self' data:; object-src 'none'; " +
		"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)

func (s *Server) routes() (chi.Router, error) {
	static, err := staticFiles(pages.Static())
	if err != nil {
		return nil, err
	}
	crossOrigin := http.NewCrossOriginProtection()
	crossOrigin.SetDenyHandler(s.handle(func(http.ResponseWriter, *http.Request) error {
		return refuse(http.StatusForbidden, "requests from other sites are refused")
	}))

	router := chi.NewRouter()
	router.Use(s.account, protectiveHeaders, crossOrigin.Handler, s.checkKey, tellPages, middleware.GetHead)
	router.NotFound(s.handle(func(http.ResponseWriter, *http.Request) error { return errNoSuchPage }))
	router.MethodNotAllowed(s.handle(wrongMethod(router)))

	// The socket takes over its connection, so it cannot go through the compressor.
	router.Get("/api/shifts/{id}/ws", s.seated(s.socket))
	router.Get("/metrics", s.keyed(s.getMetrics))

	router.Group(s.ownRailroadRoutes)
	router.Group(func(r chi.Router) {
		r.Use(middleware.RequestSize(maxMessageBytes), middleware.Compress(compressionLevel))

		r.Get("/healthz", s.handle(health))
		r.Get("/api/openapi.yaml", s.handle(getOpenAPI))
		r.Get("/static/*", s.handle(static))

		r.Get("/", s.handle(s.homePage))
		r.Post("/practice", s.handle(s.startPractice))
		r.Get("/course", s.handle(s.coursePage))
		r.Post("/course", s.handle(s.nameTrainee))
		r.Post("/course/{lesson}", s.handle(s.startLesson))
		r.Get("/glossary", s.handle(s.glossaryPage))
		r.Post("/sign-in", s.handle(s.signIn))
		r.Post("/sign-out", s.handle(s.signOut))
		r.Post("/join", s.handle(s.joinByForm))
		r.Get("/join/{token}", s.handle(s.join))
		r.Get("/classes/{class}", s.inClass(s.wallPage))
		r.Get("/classes/{class}/wall", s.inClass(s.wallFragment))
		r.Get("/shifts/{id}", s.handle(s.deskPage))
		r.Get("/shifts/{id}/graph", s.seated(s.trainGraph))
		r.Get("/shifts/{id}/office-graph.svg", s.seated(s.officeGraphFile))
		r.Get("/shifts/{id}/pens", s.seated(s.penRecord))
		r.Get("/shifts/{id}/lineup", s.seated(s.lineUp))
		r.Get("/shifts/{id}/console", s.seated(s.byKeyFirst(s.consolePage)))
		r.Post("/shifts/{id}/again", s.seated(s.beginLessonAgain))

		r.Get("/shifts/{id}/desk-sheet", s.seated(s.deskSheet))
		r.Get("/shifts/{id}/office-sheet", s.seated(s.officeSheetPage))
		r.Post("/shifts/{id}/remarks", s.seated(s.postRemark))
		r.Get("/shifts/{id}/sheet", s.reviewing(s.sheetPage))
		r.Get("/shifts/{id}/debrief", s.reviewing(s.debriefPage))
		r.Post("/shifts/{id}/comments", s.reviewing(s.postComment))
		r.Get("/shifts/{id}/export/{file}", s.reviewing(s.download))
		r.Get("/progress", s.keyed(s.traineeProgress))
		r.Get("/classes/{class}/progress", s.inClass(s.classProgress))

		r.Get("/shifts", s.handle(s.shiftListPage))
		r.Get("/shifts/{id}/review-graph", s.reviewing(s.chartPage(pages.GraphTab)))
		r.Get("/shifts/{id}/review-pens", s.reviewing(s.chartPage(pages.PensTab)))
		r.Get("/shifts/{id}/replay", s.reviewing(s.replayPage))
		r.Get("/api/shifts/{id}/review-graph", s.reviewing(s.chartDrawing((*graph.Graph).Draw)))
		r.Get("/api/shifts/{id}/review-pens", s.reviewing(s.chartDrawing((*graph.Graph).DrawPens)))
		r.Get("/api/shifts/{id}/replay", s.reviewing(s.getMoment))
		r.Post("/api/shifts/{id}/delete", s.keyed(s.deleteShift))

		r.Post("/api/shifts", s.handle(s.createShift))
		r.Get("/api/shifts/{id}", s.seated(s.getShift))
		r.Post("/api/shifts/{id}/commands", s.seated(s.postCommand))
		r.Get("/api/shifts/{id}/commands", s.seated(s.getCommands))
		r.Get("/api/shifts/{id}/os", s.seated(s.getOS))
		r.Get("/api/shifts/{id}/truth", s.seated(s.getTruth))
		r.Get("/api/shifts/{id}/complete", s.seated(s.getCompletions))
		r.Post("/api/shifts/{id}/seats", s.seated(s.postSeat))
		r.Post("/api/shifts/{id}/seats/revoke", s.keyed(s.revokeSeat))
		r.Post("/api/shifts/{id}/branches", s.seated(s.postBranch))
		r.Post("/api/shifts/{id}/scenarios", s.seated(s.postScenario))

		r.Get("/api/scenarios", s.keyed(s.getScenarios))
		r.Get("/api/scenarios/{scenario}", s.handle(s.getScenario))

		r.Post("/api/join", s.handle(s.joinByAPI))
		r.Post("/api/classes", s.keyed(s.createClass))
		r.Get("/api/classes", s.keyed(s.getClasses))
		r.Get("/api/classes/{class}", s.inClass(s.getClass))
		r.Post("/api/classes/{class}/code", s.inClass(s.postCode))
		r.Post("/api/classes/{class}/commands", s.inClass(s.postClassCommand))
	})
	return router, nil
}

func protectiveHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentSecurityPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		// Not no-referrer, with which a browser sends "Origin: null" for our own forms.
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		next.ServeHTTP(w, r)
	})
}

// wrongMethod refuses a request by naming the methods that its path does take.
func wrongMethod(router chi.Routes) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		var allowed []string
		for _, method := range []string{http.MethodGet, http.MethodPost} {
			if router.Match(chi.NewRouteContext(), method, r.URL.Path) {
				allowed = append(allowed, method)
			}
		}
		if len(allowed) == 0 {
			return errNoSuchPage
		}
		w.Header().Set("Allow", strings.Join(allowed, ", "))
		return refuse(http.StatusMethodNotAllowed, "this address takes only %s", strings.Join(allowed, " or "))
	}
}

func health(w http.ResponseWriter, _ *http.Request) error {
	writeJSON(w, http.StatusOK, map[string]string{"status": "ok"})
	return nil
}

func deskPath(id string) string { return "/shifts/" + id }
