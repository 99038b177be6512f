package export

import (
	"bytes"
	"fmt"
	"strings"
	"time"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/training/review"
)

// All lengths are points.
const (
	portrait, landscape = "P", "L"
	regular, bold       = "", "B"

	face     = "text"
	margin   = 36
	textSize = 8.5
	leading  = 11
	padding  = 3
)

// paper is a PDF in the making. Its y is how far down the page it has been written.
type paper struct {
	pdf *fpdf.Fpdf
	// width is that between the margins, and bottom the lowest that may be written.
	width, bottom, y float64
	// about names the shift.
	about string
}

func newPaper(shift *review.Shift, title, orientation, size string, created time.Time) *paper {
	pdf := fpdf.New(orientation, "pt", size, "")
	width, height := pdf.GetPageSize()
	p := &paper{pdf: pdf, width: width - 2*margin, bottom: height - margin - leading, about: about(shift)}
	// The library writes into a font as it makes its subset, so each file has its own copy.
	pdf.AddUTF8FontFromBytes(face, regular, bytes.Clone(dejavusanscondensed.TTF))
	pdf.AddUTF8FontFromBytes(face, bold, bytes.Clone(dejavusanscondensedbold.TTF))
	pdf.SetAutoPageBreak(false, 0)
	pdf.SetTitle(printable(title+" · "+p.about), true)
	pdf.SetCreator("Highball", true)
	pdf.SetCreationDate(created)
	pdf.SetModificationDate(created)
	pdf.SetCatalogSort(true)
	pdf.SetFooterFunc(func() {
		p.font(regular, 7)
		pdf.SetTextColor(90, 90, 90)
		p.fit(fmt.Sprintf("%s · %s · shift %s · page %d", title, p.about, shift.ID, pdf.PageNo()), margin+p.width/2, height-margin, p.width)
	})
	return p
}

func (p *paper) bytes() ([]byte, error) {
	var file bytes.Buffer
	err := p.pdf.Output(&file)
	return file.Bytes(), err
}

// printable joins letters with their accents, and marks what lies beyond the characters that a PDF font can number.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r > 0xFFFD:
			return unicode.ReplacementChar
		case unicode.IsControl(r):
			return ' '
		}
		return r
	}, norm.NFC.String(text))
}

func (p *paper) font(style string, size float64) {
	p.pdf.SetFont(face, style, size)
	p.pdf.SetTextColor(0, 0, 0)
}

func (p *paper) measure(text string) float64 { return p.pdf.GetStringWidth(printable(text)) }

// fit centers text on a point of its baseline, in smaller type if it would be wider than its room.
func (p *paper) fit(text string, x, y, room float64) {
	if width := p.measure(text); width > room {
		size, _ := p.pdf.GetFontSize()
		p.pdf.SetFontSize(size * room / width)
		defer p.pdf.SetFontSize(size)
	}
	if text != "" {
		p.pdf.Text(x-p.measure(text)/2, y, printable(text))
	}
}

// wrap breaks text into lines, and a word that is longer than a line into pieces.
func (p *paper) wrap(text string, room float64) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := ""
		for word := range strings.FieldsSeq(printable(paragraph)) {
			if line != "" && p.measure(line+" "+word) > room {
				lines, line = append(lines, line), ""
			} else if line != "" {
				line += " "
			}
			for _, r := range word {
				if line != "" && p.measure(line+string(r)) > room {
					lines, line = append(lines, line), ""
				}
				line += string(r)
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (p *paper) newPage() {
	p.pdf.AddPage()
	p.y = margin
}

// need begins a new page unless this one has so much room left.
func (p *paper) need(height float64) (turned bool) {
	if turned = p.y+height > p.bottom; turned {
		p.newPage()
	}
	return turned
}

func (p *paper) write(text, style string, size float64) {
	p.font(style, size)
	for _, line := range p.wrap(text, p.width) {
		p.need(size * 1.3)
		p.font(style, size)
		p.pdf.Text(margin, p.y+size, line)
		p.y += size * 1.3
	}
}

// heading keeps a few lines of what follows with it.
func (p *paper) heading(text string, size float64) {
	p.y += size * 0.7
	p.need(size + 6*leading)
	p.write(text, bold, size)
	p.y += 2
}

func (p *paper) rule(x1, y1, x2, y2 float64, gray int) {
	p.pdf.SetDrawColor(gray, gray, gray)
	p.pdf.SetLineWidth(0.4)
	p.pdf.Line(x1, y1, x2, y2)
}
