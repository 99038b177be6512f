package home

import (
	"net/http"

	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// JoinByForm takes a trainee from the home page to their desk. A refusal brings the form back as it was typed.
func (h *Handlers) JoinByForm(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return reply.Unreadable(err)
	}
	form := pages.JoinForm{Code: r.PostForm.Get("code"), Name: r.PostForm.Get("name")}
	id, err := h.classes.SeatTrainee(w, r, form.Code, form.Name)
	if reply.IsRefusal(err) {
		var status int
		status, form.Problem = reply.OnPage(err)
		return h.drawHome(w, r, status, pages.HomeData{Join: form})
	}
	if err != nil {
		return err
	}
	http.Redirect(w, r, pages.DeskPath(id), http.StatusSeeOther)
	return nil
}

// SignIn takes the instructor's key from the home page. A refusal brings the form back.
func (h *Handlers) SignIn(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return reply.Unreadable(err)
	}
	err := h.gate.SignIn(w, r, r.PostForm.Get("key"))
	if !reply.IsRefusal(err) {
		return err
	}
	status, problem := reply.OnPage(err)
	return h.drawHome(w, r, status, pages.HomeData{SignInProblem: problem})
}
