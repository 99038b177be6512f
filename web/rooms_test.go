package web

import (
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/branching"
	"github.com/highball/highball/web/internal/classroom"
	"github.com/highball/highball/web/internal/console"
	"github.com/highball/highball/web/internal/desk"
	"github.com/highball/highball/web/internal/editor"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
	"github.com/highball/highball/web/internal/review"
)

// What the tests of a whole site borrow from its rooms.

type (
	classJSON    = classroom.ClassJSON
	wallRowJSON  = classroom.WallRowJSON
	outcomeJSON  = classroom.OutcomeJSON
	commandJSON  = console.CommandJSON
	truthJSON    = console.TruthJSON
	bookmarkJSON = console.BookmarkJSON
	osJSON       = desk.OSJSON
	momentJSON   = review.MomentJSON
)

const (
	blankTerritory        = editor.BlankTerritory
	contentSecurityPolicy = reply.ContentSecurityPolicy
	guessBurst            = limit.GuessBurst
	maxFileBytes          = editor.MaxFileBytes
	maxMessageBytes       = reply.MaxMessageBytes
	mostDispatchers       = access.MostDispatchers
	mostTries             = branching.MostTries
	seatsRemembered       = access.SeatsRemembered
)

var (
	deskPath      = pages.DeskPath
	joinPath      = pages.JoinPath
	everySeat     = access.EverySeat
	isForPrograms = reply.IsForPrograms
)

// Browsers hold cookies and links from earlier releases, so these are spelled out.
const (
	seatCookie       = "highball_seat"
	rememberedCookie = "highball_seats"
	signInCookie     = "highball_instructor"
)

func wallPath(id string) string { return "/classes/" + id }

func scenarioPath(id string) string { return "/api/scenarios/" + id }
