package web

import (
	"log/slog"
	"net/http"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/classroom"
	"github.com/highball/highball/web/internal/editor"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

const compressionLevel = 5

// table adds routes whose handlers return errors.
type table struct {
	router chi.Router
	log    *slog.Logger
}

func (t table) get(path string, h reply.Handler) {
	t.router.Get(path, reply.Serve(t.log, access.FollowContinuation(h)))
}

func (t table) post(path string, h reply.Handler) { t.router.Post(path, reply.Serve(t.log, h)) }

// compressed returns a table for routes whose answers are compressed, and whose requests have a limit.
func (t table) compressed(maxRequestBytes int64) table {
	return table{t.router.With(middleware.RequestSize(maxRequestBytes), middleware.Compress(compressionLevel)), t.log}
}

func routes(log *slog.Logger, static reply.Handler, to rooms) chi.Router {
	crossOrigin := http.NewCrossOriginProtection()
	crossOrigin.SetDenyHandler(reply.Serve(log, func(http.ResponseWriter, *http.Request) error {
		return refusal.Forbiddenf("requests from other sites are refused")
	}))
	checkKey := func(next http.Handler) http.Handler { return reply.Serve(log, to.gate.CheckKey(next)) }

	router := chi.NewRouter()
	router.Use(to.meter.Count, reply.ProtectiveHeaders, crossOrigin.Handler, checkKey, access.TellPages, middleware.GetHead)
	router.NotFound(reply.Serve(log, reply.NotFound))
	router.MethodNotAllowed(reply.Serve(log, reply.WrongMethod(router)))

	r := table{router, log}
	// The socket takes over its connection, so it cannot go through the compressor.
	r.get("/api/shifts/{id}/ws", to.gate.Seated(to.socket.Serve))
	r.get("/metrics", to.gate.Keyed(to.meter.Serve))
	fileRoutes(r.compressed(editor.MaxFileBytes), to)
	usualRoutes(r.compressed(reply.MaxMessageBytes), static, to)
	return router
}

func usualRoutes(r table, static reply.Handler, to rooms) {
	// A route with none of these guards is open to anyone, unless its handler checks for itself.
	seated, keyed := to.gate.Seated, to.gate.Keyed
	inClass := func(h classroom.ClassHandler) reply.Handler { return keyed(to.classes.InClass(h)) }
	reviewing := func(h access.SeatedHandler) reply.Handler {
		return to.gate.SeatedOrPracticing(to.review.ForReviewers(h))
	}

	r.get("/healthz", health)
	r.get("/api/openapi.yaml", getOpenAPI)
	r.get("/static/*", static)

	r.get("/", to.home.Page)
	r.post("/practice", to.practice.Start)
	r.get("/course", to.practice.CoursePage)
	r.post("/course", to.practice.NameTrainee)
	r.post("/course/{lesson}", to.practice.StartLesson)
	r.get("/glossary", to.practice.GlossaryPage)
	r.post("/sign-in", to.home.SignIn)
	r.post("/sign-out", to.gate.SignOut)
	r.post("/join", to.home.JoinByForm)
	r.get("/join/{token}", to.gate.Join)
	r.get("/classes/{class}", inClass(to.classes.WallPage))
	r.get("/classes/{class}/wall", inClass(to.classes.WallFragment))
	r.get("/shifts/{id}", to.gate.SeatedOrPracticing(to.desk.Page))
	r.get("/shifts/{id}/graph", seated(to.desk.TrainGraph))
	r.get("/shifts/{id}/office-graph.svg", seated(to.desk.OfficeGraphFile))
	r.get("/shifts/{id}/pens", seated(to.desk.PenRecord))
	r.get("/shifts/{id}/lineup", seated(to.desk.LineUp))
	r.get("/shifts/{id}/console", seated(access.ByKeyFirst(to.console.Page)))
	r.post("/shifts/{id}/again", seated(to.tries.BeginLessonAgain))

	r.get("/shifts/{id}/desk-sheet", seated(to.sheet.DeskTab))
	r.get("/shifts/{id}/office-sheet", seated(to.sheet.OfficePage))
	r.post("/shifts/{id}/remarks", seated(to.sheet.PostRemark))
	r.get("/shifts/{id}/sheet", reviewing(to.sheet.ReviewPage))
	r.get("/shifts/{id}/debrief", reviewing(to.review.DebriefPage))
	r.post("/shifts/{id}/comments", reviewing(to.sheet.PostComment))
	r.get("/shifts/{id}/export/{file}", reviewing(to.review.Download))
	r.get("/progress", keyed(to.classes.TraineeProgress))
	r.get("/classes/{class}/progress", inClass(to.classes.ClassProgress))

	r.get("/shifts", to.home.ShiftListPage)
	r.get("/shifts/{id}/review-graph", reviewing(to.review.ChartPage(pages.GraphTab)))
	r.get("/shifts/{id}/review-pens", reviewing(to.review.ChartPage(pages.PensTab)))
	r.get("/shifts/{id}/replay", reviewing(to.review.ReplayPage))
	r.get("/api/shifts/{id}/review-graph", reviewing(to.review.ChartDrawing((*graph.Graph).Draw)))
	r.get("/api/shifts/{id}/review-pens", reviewing(to.review.ChartDrawing((*graph.Graph).DrawPens)))
	r.get("/api/shifts/{id}/replay", reviewing(to.review.GetMoment))
	r.post("/api/shifts/{id}/delete", keyed(to.home.DeleteShift))

	r.post("/api/shifts", keyed(to.shifts.PostShift))
	r.get("/api/shifts/{id}", seated(to.desk.GetShift))
	r.post("/api/shifts/{id}/commands", seated(to.desk.PostCommand))
	r.get("/api/shifts/{id}/commands", seated(to.console.GetCommands))
	r.get("/api/shifts/{id}/os", seated(to.desk.GetOS))
	r.get("/api/shifts/{id}/truth", seated(to.console.GetTruth))
	r.get("/api/shifts/{id}/complete", seated(to.desk.GetCompletions))
	r.post("/api/shifts/{id}/seats", seated(to.gate.PostSeat))
	r.post("/api/shifts/{id}/seats/revoke", keyed(to.gate.RevokeSeat))
	r.post("/api/shifts/{id}/branches", seated(to.tries.PostBranch))
	r.post("/api/shifts/{id}/scenarios", seated(to.editor.PostScenario))

	r.get("/api/scenarios", keyed(to.editor.GetScenarios))
	r.get("/api/scenarios/{scenario}", to.editor.GetScenario)

	r.post("/api/join", to.classes.JoinByAPI)
	r.post("/api/classes", keyed(to.classes.PostClass))
	r.get("/api/classes", keyed(to.classes.GetClasses))
	r.get("/api/classes/{class}", inClass(to.classes.GetClass))
	r.post("/api/classes/{class}/code", inClass(to.classes.PostCode))
	r.post("/api/classes/{class}/commands", inClass(to.classes.PostClassCommand))
}

// fileRoutes are the editor's, whose requests may carry a whole file.
func fileRoutes(r table, to rooms) {
	owning := func(kind pages.FileKind, h func(http.ResponseWriter, editor.Request) error) reply.Handler {
		return to.gate.Keyed(to.editor.WithFiles(kind, h))
	}

	r.get("/railroad", owning("", to.editor.RailroadPage))
	r.get("/api/territories", owning("", editor.GetTerritories))
	r.get("/api/territories/{territory}", owning(pages.TerritoryFile, editor.GetTerritory))
	r.post("/api/drafts/territory", to.gate.Keyed(editor.CheckTerritory))
	r.post("/api/drafts/scenario", owning(pages.ScenarioFile, editor.CheckScenario))
	for _, kind := range []pages.FileKind{pages.TerritoryFile, pages.ScenarioFile} {
		id := "{" + string(kind) + "}"
		r.get(kind.NewPath(), owning(kind, editor.NewFilePage))
		r.post(kind.NewPath(), owning(kind, to.editor.Upload))
		r.get(kind.EditorPath(id), owning(kind, editor.Page))
		r.post(kind.APIPath(), owning(kind, to.editor.SaveFile))
		r.post(kind.APIPath()+"/"+id, owning(kind, to.editor.SaveFile))
		r.post(kind.APIPath()+"/"+id+"/delete", owning(kind, to.editor.DeleteFile))
	}
}

func health(w http.ResponseWriter, _ *http.Request) error {
	reply.JSON(w, http.StatusOK, map[string]string{"status": "ok"})
	return nil
}
