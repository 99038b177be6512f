package access

import (
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/highball/highball/web/internal/pages"
)

// AddressOf returns where a request came from. Only a proxy on this machine is believed about that. An IPv6 host can
// take any address in its network, so the network stands for it.
func AddressOf(r *http.Request) netip.Prefix {
	addr, _ := readAddress(r.RemoteAddr)
	for _, hop := range slices.Backward(headerList(r, "X-Forwarded-For")) {
		earlier, ok := readAddress(hop)
		if !ok || !addr.IsLoopback() {
			break
		}
		addr = earlier
	}
	const network = 64
	prefix, _ := addr.Prefix(min(addr.BitLen(), network))
	return prefix
}

// readAddress reads an address as proxies write it: with or without a port, brackets or quotes.
func readAddress(text string) (netip.Addr, bool) {
	text = strings.Trim(text, `"`)
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap(), true
	}
	addr, err := netip.ParseAddr(strings.Trim(text, "[]"))
	return addr.Unmap(), err == nil
}

// headerList returns the items of a header that is a list, on however many lines it came.
func headerList(r *http.Request, name string) (items []string) {
	for item := range strings.SplitSeq(strings.Join(r.Header.Values(name), ","), ",") {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// worksOnlyHere reports whether the name by which a browser reached the server would lead any other computer to itself.
func worksOnlyHere(r *http.Request) bool {
	host := strings.TrimSuffix(strings.ToLower((&url.URL{Host: r.Host}).Hostname()), ".")
	addr, _ := readAddress(host)
	return addr.IsLoopback() || addr.IsUnspecified() || strings.HasSuffix("."+host, ".localhost")
}

// TellPages lets every page know how it was reached.
func TellPages(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		visit := pages.Visit{Posted: r.Method == http.MethodPost, OnlyHere: worksOnlyHere(r)}
		next.ServeHTTP(w, r.WithContext(pages.WithVisit(r.Context(), visit)))
	})
}

// isLocal looks at the Host as well as the peer, because another site can point its own name at 127.0.0.1, and then
// its pages count as the same origin. A proxy on this machine is a loopback peer too, but speaks for others.
func isLocal(r *http.Request) bool {
	if len(headerList(r, "Forwarded"))+len(headerList(r, "X-Forwarded-For")) > 0 {
		return false
	}
	peer, _, err := net.SplitHostPort(r.RemoteAddr)
	host := (&url.URL{Host: r.Host}).Hostname()
	return err == nil && isLoopback(peer) && (strings.EqualFold(host, "localhost") || isLoopback(host))
}

func isLoopback(host string) bool {
	addr, err := netip.ParseAddr(host)
	return err == nil && addr.IsLoopback()
}
