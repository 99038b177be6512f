package access

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"strings"
	"time"

	"github.com/highball/highball/web/internal/pages"
)

const (
	// seatCookie is set only for its own shift's paths, so a browser may hold any number and sends just one. Signing out
	// therefore cannot see them all to drop them. Instead each is sealed with a secret that signing out takes away: the
	// sign-in if the browser has one, and otherwise the one in browserCookie.
	seatCookie    = "highball_seat"
	browserCookie = "highball_browser"
	seatLife      = 365 * 24 * time.Hour

	// forgotten is what browserCookie holds after signing out.
	forgotten = "none"
	// sealedMark tells a sealed token from a bare one.
	sealedMark = "."
)

// SetSeatCookie gives a browser a seat in a shift.
func SetSeatCookie(w http.ResponseWriter, r *http.Request, id, token string) {
	sealed := sealSeat(w, r, token)
	setCookie(w, r, seatCookie, sealed, pages.DeskPath(id), seatLife)
	setCookie(w, r, seatCookie, sealed, "/api"+pages.DeskPath(id), seatLife)
}

func dropSeatCookie(w http.ResponseWriter, r *http.Request, id string) {
	setCookie(w, r, seatCookie, "", pages.DeskPath(id), expired)
	setCookie(w, r, seatCookie, "", "/api"+pages.DeskPath(id), expired)
}

// BrowserSecret is empty if the browser has been given no seat since it last signed out.
func BrowserSecret(r *http.Request) string {
	if secret := cookie(r, browserCookie); secret != forgotten {
		return secret
	}
	return ""
}

// signInSecret is empty unless the browser is signed in. It has the key in it, so the cookies alone open nothing.
func signInSecret(r *http.Request) string {
	if in := signInOf(r.Context()); in != nil {
		return in.key + in.token
	}
	return ""
}

// sealSeat returns a token as a seat's cookie holds it.
func sealSeat(w http.ResponseWriter, r *http.Request, token string) string {
	secret := signInSecret(r)
	if secret == "" {
		if secret = BrowserSecret(r); secret == "" {
			secret = rand.Text()
		}
		// It is set each time, to last as long as the newest seat.
		setCookie(w, r, browserCookie, secret, "/", seatLife)
	}
	sealed := sealOf(secret).Seal(nil, nil, []byte(token), nil) //nolint:gosec // This cipher draws its own nonce.
	return sealedMark + base64.RawURLEncoding.EncodeToString(sealed)
}

// seatToken returns the token in a request's seat cookie, or nothing if the secret that sealed it is gone.
func seatToken(r *http.Request) string {
	text, isSealed := strings.CutPrefix(cookie(r, seatCookie), sealedMark)
	if !isSealed {
		// A bare token is a program's or the first release's. A browser that has signed out since must not keep one.
		if cookie(r, browserCookie) != "" {
			return ""
		}
		return text
	}
	sealed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil {
		return ""
	}
	for _, secret := range []string{signInSecret(r), BrowserSecret(r)} {
		if token, err := sealOf(secret).Open(nil, nil, sealed, nil); err == nil && secret != "" {
			return string(token)
		}
	}
	return ""
}

func sealOf(secret string) cipher.AEAD {
	key := sha256.Sum256([]byte(secret))
	block, _ := aes.NewCipher(key[:])              // It fails only for a key of the wrong length.
	seal, _ := cipher.NewGCMWithRandomNonce(block) // It fails only for a block that is not AES.
	return seal
}

// HasSeatCookie reports whether a request came with a seat's cookie that can still be opened.
func HasSeatCookie(r *http.Request) bool { return seatToken(r) != "" }

// ExtendSeatCookie has a browser send its seat's cookie to one more path.
func ExtendSeatCookie(w http.ResponseWriter, r *http.Request, path string) {
	if token := seatToken(r); token != "" {
		setCookie(w, r, seatCookie, sealSeat(w, r, token), path, seatLife)
	}
}
