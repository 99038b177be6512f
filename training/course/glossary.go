package course

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
)

// Term is one of the railroad's words.
type Term struct {
	Name, Meaning string
}

// Glossary explains terms, and finds them in a text. It is never changed.
type Glossary struct {
	// Terms are in alphabetical order.
	Terms []Term

	// spellings gives the term for each way of writing one, in small letters.
	spellings map[string]Term
	pattern   *regexp.Regexp
}

// Span is a piece of a text. Its Term has a Name if the piece is one.
type Span struct {
	Text string
	Term Term
}

// ReadGlossary returns the course's glossary.
func ReadGlossary() (*Glossary, error) {
	const name = "glossary.yaml"
	text, err := files.ReadFile(name)
	if err != nil {
		return nil, err
	}
	root, err := yamlfile.Read(name, text)
	if err != nil {
		return nil, err
	}
	g := &Glossary{spellings: map[string]Term{}}
	var patterns []string
	for _, v := range root.Keys("terms").Need("terms").List() {
		v.Keys("term", "also", "means")
		term := Term{v.Need("term").Text(""), v.Need("means").Text("")}
		g.Terms = append(g.Terms, term)
		for _, spelling := range append(v.Get("also").List(), v.Need("term")) {
			word := strings.ToLower(spelling.Text(""))
			if other, taken := g.spellings[word]; taken {
				spelling.Fail("%q already stands for %s", word, other.Name)
			}
			g.spellings[word], patterns = term, append(patterns, regexp.QuoteMeta(word))
		}
	}
	slices.SortFunc(g.Terms, func(a, b Term) int { return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)) })
	// The longest comes first, so that "code line" is not taken for "code".
	slices.SortStableFunc(patterns, func(a, b string) int { return len(b) - len(a) })
	g.pattern = regexp.MustCompile(`(?i)\b(` + strings.Join(patterns, "|") + `)s?\b`)
	return g, root.Err()
}

// Mark cuts a text into spans, so that the first use of each term is one of its own.
func (g *Glossary) Mark(text string) []Span {
	var spans []Span
	from := 0
	for _, at := range g.pattern.FindAllStringSubmatchIndex(text, -1) {
		term := g.spellings[strings.ToLower(text[at[2]:at[3]])]
		if !slices.ContainsFunc(spans, func(s Span) bool { return s.Term == term }) {
			spans, from = append(spans, Span{Text: text[from:at[0]]}, Span{text[at[0]:at[1]], term}), at[1]
		}
	}
	return append(spans, Span{Text: text[from:]})
}
