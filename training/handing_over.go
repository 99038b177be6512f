package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/record"
)

// post is what can change hands: a station, or the interlocking of a terminal.
type post struct {
	Station territory.StationID
	Tower   bool
}

// loan is a post that a dispatcher has handed over. He may take it back until someone gives a command from that desk.
type loan struct {
	Post     post
	From, To Seat
}

func (s *Shift) holderOf(p post) Seat {
	if p.Tower {
		return s.towers.Seat(p.Station)
	}
	return s.state.Desks[p.Station]
}

// handed reads a hand command. A terminal named twice is its interlocking.
func (s *Shift) handed(o order) (posts []post, to Seat) {
	west, east := min(o.args[0].Station(), o.args[1].Station()), max(o.args[0].Station(), o.args[1].Station())
	for station := west; station <= east; station++ {
		posts = append(posts, post{station, west == east && s.t.Stations[west].CrewChange > 0})
	}
	return posts, Seat(strings.ToLower(o.args[2].Text))
}

func checkHand(s *Shift, o order) error {
	posts, to := s.handed(o)
	if !record.HasDesk(to) {
		return fmt.Errorf("%q is not a dispatcher's seat; use automatic, dispatcher, or dispatcher-2 to dispatcher-%d", o.args[2].Text, mostDesks)
	}
	if o.seat == Instructor {
		return nil
	}
	for _, p := range posts {
		holder, name := s.holderOf(p), s.t.Stations[p.Station].Name
		if p.Tower && holder == Automatic {
			holder = s.state.Desks[p.Station]
		} else if p.Tower {
			name = interlockingAt + name
		}
		if holder != o.seat {
			return s.reach().refuse(o.seat, name, holders{holder})
		}
	}
	// To relieve the towerman, or be relieved by him, gives no station away.
	if posts[0].Tower && (to == o.seat || to == Automatic) && s.state.Lesson == nil {
		return nil
	}
	return s.mayHandOver(o.seat)
}

// mayHandOver keeps a trainee from having the work done for them.
func (s *Shift) mayHandOver(seat Seat) error {
	switch {
	case !seat.Dispatches():
		return nil
	case s.state.Lesson != nil:
		return forbidden("in a lesson the desk stays yours, since the work must be your own")
	case !s.Allowed().Hand:
		return forbidden("the desk stays yours unless the instructor allows handing over")
	}
	return nil
}

func (s *Shift) hand(o order) (string, error) {
	posts, to := s.handed(o)
	s.move(posts, to)
	for _, p := range posts {
		if o.seat.Dispatches() && to != o.seat && (!p.Tower || to != Automatic) {
			s.state.Loans = append(s.state.Loans, loan{p, o.seat, to})
		}
	}
	return "", nil
}

// reclaim ends a dispatcher's loans. For the instructor, it brings all that the first desk lacks back to it.
func (s *Shift) reclaim(o order) (string, error) {
	var posts []post
	for _, tower := range [...]bool{false, true} {
		for i := range s.t.Stations {
			p := post{territory.StationID(i), tower}
			if tower && (s.t.Stations[i].CrewChange == 0 || s.holderOf(p) == Automatic) {
				continue
			}
			if o.seat == Instructor && s.holderOf(p) != Dispatcher || slices.Contains(s.state.Loans, loan{p, o.seat, s.holderOf(p)}) {
				posts = append(posts, p)
			}
		}
	}
	if len(posts) == 0 {
		return "", errors.New("there is nothing to take back; once a desk has given a command, only it or the instructor can hand its stations on")
	}
	for len(posts) > 0 {
		n := 1
		for n < len(posts) && !posts[n].Tower && posts[n].Station == posts[n-1].Station+1 {
			n++
		}
		s.move(posts[:n], ownDesk(o.seat))
		posts = posts[n:]
	}
	return "", nil
}

// move gives a run of stations, or one interlocking, to a seat.
func (s *Shift) move(posts []post, to Seat) {
	s.state.Loans = slices.DeleteFunc(s.state.Loans, func(l loan) bool { return slices.Contains(posts, l.Post) })
	if posts[0].Tower {
		s.towers.Hand(posts[0].Station, to)
		return
	}
	for _, p := range posts {
		s.state.Desks[p.Station] = to
	}
	s.reseat()
	run := s.t.Stations[posts[0].Station].Name
	if len(posts) > 1 {
		run += " to " + s.t.Stations[posts[len(posts)-1].Station].Name
	}
	s.notify("", "%s is now at %s.", run, record.DeskName(to))
}

// settleLoans follows a seat's command. It drops the loans that the seat has thereby taken up, and those that have moved on.
func (s *Shift) settleLoans(worked Seat) {
	s.state.Loans = slices.DeleteFunc(s.state.Loans, func(l loan) bool {
		return l.To == worked && worked.Dispatches() || s.holderOf(l.Post) != l.To
	})
}
