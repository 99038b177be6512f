package pages

// DeskPath is the address of a shift's desk.
func DeskPath(id string) string { return "/shifts/" + id }

// JoinPath is the link that gives a browser a token's seat.
func JoinPath(token string) string { return "/join/" + token }
