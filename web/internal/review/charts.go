package review

import (
	"cmp"
	"io"
	"net/http"
	"net/url"
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training/review/graph"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// ChartPage frames the train graph or the pen record. Its script asks for the drawing.
func (h *Handlers) ChartPage(tab pages.ReviewTab) access.SeatedHandler {
	return func(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
		record, err := h.recordUpTo(r.Context(), seat.Shift, wholeRecord)
		if err != nil {
			return err
		}
		return reply.HTML(w, r, http.StatusOK, pages.ReviewChart(record.Summary, seat.Role, tab))
	}
}

// ChartDrawing sends a part of a chart as SVG, with each of its times leading to the replay.
func (h *Handlers) ChartDrawing(draw func(*graph.Graph, graph.Options) *graph.Drawing) access.SeatedHandler {
	return func(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
		width, height, err := reply.DrawingSize(r)
		if err != nil {
			return err
		}
		window, err := readWindow(r.URL.Query())
		if err != nil {
			return err
		}
		record, err := h.recordUpTo(r.Context(), seat.Shift, cmp.Or(window.To, wholeRecord))
		if err != nil {
			return err
		}
		drawing := draw(record.graph(), graph.Options{Window: window, Width: float64(width), Height: float64(height)})
		w.Header().Set("Content-Type", "image/svg+xml")
		// A failure here means that the caller has gone.
		_, _ = io.WriteString(w, drawing.SVG(func(at unit.Seconds) string { return pages.MomentPath(record.ID, at) }))
		return nil
	}
}

func readWindow(query url.Values) (window graph.Window, err error) {
	for name, into := range map[string]*unit.Seconds{"from": &window.From, "to": &window.To} {
		n, err := reply.WholeNumber(query, name, 0)
		if err != nil {
			return window, err
		}
		*into = max(unit.Seconds(n), 0)
	}
	for name, into := range map[string]*float64{"left": &window.Left, "right": &window.Right} {
		text := cmp.Or(query.Get(name), "0")
		if *into, err = strconv.ParseFloat(text, 64); err != nil || !(*into >= 0 && *into <= 1) {
			return window, refusal.New(refusal.Invalid, "the field %q must be a fraction from 0 to 1, not %q", name, text)
		}
	}
	return window, nil
}
