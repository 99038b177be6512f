package pages

import "context"

// Visit is how a page was reached.
type Visit struct {
	// Posted is true if the page answers a form, so that a browser could not fetch it again.
	Posted bool
	// OnlyHere is true if its address works only on the server's own machine.
	OnlyHere bool
}

type visitKey struct{}

// WithVisit returns a context to render pages with.
func WithVisit(ctx context.Context, visit Visit) context.Context {
	return context.WithValue(ctx, visitKey{}, visit)
}

func visitOf(ctx context.Context) Visit {
	visit, _ := ctx.Value(visitKey{}).(Visit)
	return visit
}
