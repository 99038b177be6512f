package web

import (
	_ "embed"
	"net/http"
)

// openAPI describes every route that is for programs. The tests hold it against the router, and against each answer
// that any of them gets.
//
//go:embed openapi.yaml
var openAPI []byte

func getOpenAPI(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Content-Type", "application/yaml; charset=utf-8")
	_, _ = w.Write(openAPI)
	return nil
}
