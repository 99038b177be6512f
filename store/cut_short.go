package store

import (
	"bytes"
	"context"
	"database/sql"
	"encoding/binary"
	"os"
)

// cutShort reports whether a file ends part way through a page that the database needs. SQLite reads the missing bytes
// as zeros, which its own check can take for sound.
func cutShort(ctx context.Context, db *sql.DB, path string) (bool, error) {
	var pageSize, pages int64
	if err := db.QueryRowContext(ctx, `SELECT page_size, page_count FROM pragma_page_size, pragma_page_count`).Scan(&pageSize, &pages); err != nil {
		return false, err
	}
	torn := func() (page int64) {
		if info, err := os.Stat(path); err == nil && info.Size()%pageSize != 0 && info.Size() < pages*pageSize {
			return info.Size()/pageSize + 1
		}
		return 0
	}
	// A disk that filled while the log was being copied in leaves such an end, and the page whole in the log.
	// A server may also have finished the page meanwhile.
	page := torn()
	return page != 0 && !logHas(beside(path, "-wal"), page, pageSize) && torn() == page, nil
}

// logHas reports whether a write-ahead log holds a page. The layout is in section 4.1 of SQLite's "Database File Format".
func logHas(path string, page, pageSize int64) bool {
	log, err := os.Open(path)
	if err != nil {
		return false
	}
	defer log.Close()
	var header [32]byte
	var frame [24]byte
	if _, err := log.ReadAt(header[:], 0); err != nil {
		return false
	}
	for at := int64(len(header)); ; at += int64(len(frame)) + pageSize {
		// A frame with other salts is left over from before the log was last emptied.
		if _, err := log.ReadAt(frame[:], at); err != nil || !bytes.Equal(frame[8:16], header[16:24]) {
			return false
		}
		if int64(binary.BigEndian.Uint32(frame[:4])) == page {
			return true
		}
	}
}
