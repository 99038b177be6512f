package access

import (
	"net/http"
	"net/url"
	"strings"
	"time"
)

// expired is the life that makes a browser drop a cookie.
const expired = -time.Second

// cookie returns a cookie's value, or nothing if it is missing or mangled.
func cookie(r *http.Request, name string) string {
	c, err := r.Cookie(name)
	if err != nil {
		return ""
	}
	value, err := url.QueryUnescape(c.Value)
	if err != nil {
		return ""
	}
	return value
}

func setCookie(w http.ResponseWriter, r *http.Request, name, value, path string, life time.Duration) {
	http.SetCookie(w, &http.Cookie{ //nolint:gosec // It is Secure over HTTPS, and must also work over plain HTTP on loopback.
		Name:     name,
		Value:    url.QueryEscape(value),
		Path:     path,
		MaxAge:   int(life.Seconds()),
		HttpOnly: true,
		// With Strict, a link opened from mail would arrive at the desk without the cookie that it had just set.
		SameSite: http.SameSiteLaxMode,
		Secure:   IsSecure(r),
	})
}

// IsSecure reports whether the browser is using TLS. The proxy's header needs no trust: a false one only costs its
// sender the cookie.
func IsSecure(r *http.Request) bool {
	// Of a chain of proxies, the first is the one that the browser reached.
	proto, _, _ := strings.Cut(r.Header.Get("X-Forwarded-Proto"), ",")
	forwarded, _, _ := strings.Cut(strings.ReplaceAll(r.Header.Get("Forwarded"), `"`, ""), ",")
	return r.TLS != nil || strings.EqualFold(strings.TrimSpace(proto), "https") ||
		strings.Contains(strings.ToLower(forwarded), "proto=https")
}

// traineeCookie holds the name under which this browser takes the course.
const traineeCookie = "highball_trainee"

// TraineeName returns the name under which a browser takes the course, or nothing.
func TraineeName(r *http.Request) string { return cookie(r, traineeCookie) }

// SetTraineeName has a browser keep that name.
func SetTraineeName(w http.ResponseWriter, r *http.Request, name string) {
	setCookie(w, r, traineeCookie, name, "/course", seatLife)
}
