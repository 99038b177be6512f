package pages

import (
	"context"
	"fmt"
	"io"

	"github.com/a-h/templ"

	"github.com/highball/highball/training/course"
)

// glossed writes a text with its terms marked for terms.js. A template would put spaces between the spans.
func glossed(g *course.Glossary, text string) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		spans := []course.Span{{Text: text}}
		if g != nil {
			spans = g.Mark(text)
		}
		for _, span := range spans {
			markup := templ.EscapeString(span.Text)
			if span.Term.Name != "" {
				markup = fmt.Sprintf(`<span class="term" tabindex="0" data-term="%s" data-meaning="%s">%s</span>`,
					templ.EscapeString(span.Term.Name), templ.EscapeString(span.Term.Meaning), markup)
			}
			if _, err := io.WriteString(w, markup); err != nil {
				return err
			}
		}
		return nil
	})
}
