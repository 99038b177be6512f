package yamlfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns the text of a file as UTF-8 with Unix line ends. It follows a byte-order mark, knows UTF-16 without
// one, and takes anything else that is not UTF-8 for Windows-1252.
func Decode(raw []byte) string {
	order := unicode.LittleEndian
	// These decoders replace what they cannot read, and so never fail.
	switch {
	case bytes.HasPrefix(raw, []byte{0xFF, 0xFE, 0, 0}), bytes.HasPrefix(raw, []byte{0, 0, 0xFE, 0xFF}):
		raw, _ = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewDecoder().Bytes(raw)
	case bytes.HasPrefix(raw, []byte{0xFE, 0xFF}), len(raw) > 1 && raw[0] == 0:
		order = unicode.BigEndian
		fallthrough
	case bytes.HasPrefix(raw, []byte{0xFF, 0xFE}), len(raw) > 1 && raw[1] == 0:
		raw, _ = unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(raw)
	case !utf8.Valid(raw):
		raw = fromWindows(raw)
	}
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\uFEFF", "", "\u200B", "", "\x1A", "", "\u00A0", " ", "\u202F", " ").
		Replace(string(raw))
}

// fromWindows decodes Windows-1252. A file may be part UTF-8, where lines were pasted in from elsewhere, so it keeps
// what reads as UTF-8's accented letters, punctuation and byte-order mark. In Windows-1252 those would be nonsense.
func fromWindows(raw []byte) []byte {
	text := make([]byte, 0, len(raw))
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if size == 1 || r >= 0x180 && (r < 0x2000 || r > 0x20AC) && r != 0xFEFF {
			r, size = charmap.Windows1252.DecodeByte(raw[0]), 1
		}
		text, raw = utf8.AppendRune(text, r), raw[size:]
	}
	return text
}

// untab gives a file that is indented with tabs two spaces for each. If other lines are indented with spaces, the
// width of a tab would decide what the file means, so untab returns the number of the first line with a tab instead.
func untab(text string) (spaced string, mixedAt int) {
	if !strings.Contains(text, "\t") {
		return text, 0
	}
	lines, firstTab, spaces := strings.Split(text, "\n"), 0, false
	for i, line := range lines {
		body := strings.TrimLeft(line, " \t")
		indent := line[:len(line)-len(body)]
		switch {
		case body == "" || body[0] == '#':
		case strings.HasPrefix(indent, "\t") && firstTab == 0:
			firstTab = i + 1
		case strings.HasPrefix(indent, " "):
			spaces = true
		}
		lines[i] = strings.ReplaceAll(indent, "\t", "  ") + strings.ReplaceAll(body, "\t", " ")
	}
	if spaces {
		mixedAt = firstTab
	}
	return strings.Join(lines, "\n"), mixedAt
}
