package compiler

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// decode returns the text of a file as UTF-8 with Unix line ends. It follows a byte-order mark, knows UTF-16 without
// one, and takes anything else that is not UTF-8 for Windows-1252.
func decode(raw []byte) string {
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

// untab gives a file that is indented with tabs two spaces for each, and makes any other tab a space.
func untab(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		body := strings.TrimLeft(line, " \t")
		lines[i] = strings.ReplaceAll(line[:len(line)-len(body)], "\t", "  ") + strings.ReplaceAll(body, "\t", " ")
	}
	return strings.Join(lines, "\n")
}
