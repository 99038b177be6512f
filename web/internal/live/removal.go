package live

import "context"

// Remove calls remove, which takes a shift out of the archive, at a moment when nothing is saving it. If the shift is
// loaded it is then dropped unsaved, and its feeds end.
func (h *Hub) Remove(ctx context.Context, id string, remove func(ctx context.Context, id string) error) error {
	var loaded bool
	var failure error
	err := h.visitIfLoaded(ctx, id, (*runner).submit, func(ctx context.Context, r *runner) {
		failure = remove(ctx, id)
		loaded, r.broken = true, failure == nil
	})
	switch {
	case err != nil:
		return err
	case loaded:
		return failure
	}
	return remove(ctx, id)
}
