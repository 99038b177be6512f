package access

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestWhereARequestCameFrom(t *testing.T) {
	// Each line of forwarded is a header of its own.
	for _, c := range []struct{ peer, forwarded, want string }{
		{"192.0.2.1:5", "", "192.0.2.1/32"},
		{"192.0.2.1:5", "192.0.2.9", "192.0.2.1/32"},
		{"127.0.0.1:5", "192.0.2.8, 192.0.2.9", "192.0.2.9/32"},
		{"127.0.0.1:5", "unknown", "127.0.0.1/32"},
		{"127.0.0.1:5", "192.0.2.8, unknown", "127.0.0.1/32"},
		{"127.0.0.1:5", "192.0.2.7:51234", "192.0.2.7/32"},
		{"127.0.0.1:5", "192.0.2.8\n192.0.2.7:51234,\n", "192.0.2.7/32"},
		{"127.0.0.1:5", "192.0.2.8, 192.0.2.7, 127.0.0.1:9", "192.0.2.7/32"},
		{"127.0.0.1:5", "192.0.2.8, 127.0.0.1, 192.0.2.7", "192.0.2.7/32"},
		{"[::1]:5", "2001:db8::7", "2001:db8::/64"},
		{"[::1]:5", "[2001:db8::7]", "2001:db8::/64"},
		{"[::1]:5", `"[2001:db8::7]:51234"`, "2001:db8::/64"},
		{"[::1]:5", "[::ffff:192.0.2.7]:51234", "192.0.2.7/32"},
		{"[::ffff:192.0.2.1]:5", "", "192.0.2.1/32"},
		{"[2001:db8::7]:5", "", "2001:db8::/64"},
	} {
		r := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/join", nil)
		r.RemoteAddr, r.Header["X-Forwarded-For"] = c.peer, strings.Split(c.forwarded, "\n")
		if got := AddressOf(r).String(); got != c.want {
			t.Errorf("from %s for %q gave %s, want %s", c.peer, c.forwarded, got, c.want)
		}
	}
}
