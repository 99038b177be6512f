package desks

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training/internal/record"
)

// post is what can change hands: a station, or the interlocking of a terminal.
type post struct {
	Station territory.StationID
	Tower   bool
}

// loan is a post that a dispatcher has handed over. It may be taken back until the desk that has it gives a command.
type loan struct {
	Post     post
	From, To record.Seat
}

func (d *Desks) holderOf(p post) record.Seat {
	if p.Tower {
		return d.towers.Seat(p.Station)
	}
	return d.seating.Desks[p.Station]
}

// Handover is the stations from one to another, and the seat that they go to. A terminal named twice is its interlocking.
type Handover struct {
	From, Through territory.StationID
	To            record.Seat
}

func (d *Desks) posts(h Handover) (posts []post) {
	west, east := min(h.From, h.Through), max(h.From, h.Through)
	for station := west; station <= east; station++ {
		posts = append(posts, post{station, west == east && d.t.Stations[west].CrewChange > 0})
	}
	return posts
}

// CheckHand refuses a handover that a seat may not make.
func (d *Desks) CheckHand(seat record.Seat, h Handover) error {
	posts, to := d.posts(h), h.To
	if seat == record.Instructor {
		return nil
	}
	for _, p := range posts {
		holder, name := d.holderOf(p), d.t.Stations[p.Station].Name
		if p.Tower && holder == record.Automatic {
			holder = d.seating.Desks[p.Station]
		} else if p.Tower {
			name = interlockingAt + name
		}
		if holder != seat {
			return d.refuse(seat, name, holders{holder})
		}
	}
	// To relieve the towerman, or be relieved by the towerman, gives no station away.
	if posts[0].Tower && (to == seat || to == record.Automatic) && !d.office.InLesson() {
		return nil
	}
	return d.mayHandOver(seat)
}

// mayHandOver keeps a trainee from having the work done for them.
func (d *Desks) mayHandOver(seat record.Seat) error {
	switch {
	case !seat.Dispatches():
		return nil
	case d.office.InLesson():
		return refusal.Forbiddenf("in a lesson the desk stays yours, since the work must be your own")
	case !d.Allowed().Hand:
		return refusal.Forbiddenf("the desk stays yours unless the instructor allows handing over")
	}
	return nil
}

// Hand makes a handover that has been checked. What a dispatcher hands over is a loan.
func (d *Desks) Hand(seat record.Seat, h Handover) {
	posts, to := d.posts(h), h.To
	d.move(posts, to)
	for _, p := range posts {
		if seat.Dispatches() && to != seat && (!p.Tower || to != record.Automatic) {
			d.seating.Loans = append(d.seating.Loans, loan{p, seat, to})
		}
	}
}

// TakeBack ends a dispatcher's loans. For the instructor, it brings all that the first desk lacks back to it.
func (d *Desks) TakeBack(seat record.Seat) error {
	var posts []post
	for _, tower := range [...]bool{false, true} {
		for i := range d.t.Stations {
			p := post{territory.StationID(i), tower}
			if tower && (d.t.Stations[i].CrewChange == 0 || d.holderOf(p) == record.Automatic) {
				continue
			}
			if seat == record.Instructor && d.holderOf(p) != record.Dispatcher || slices.Contains(d.seating.Loans, loan{p, seat, d.holderOf(p)}) {
				posts = append(posts, p)
			}
		}
	}
	if len(posts) == 0 {
		return errors.New("there is nothing to take back; once a desk has given a command, only it or the instructor can hand its stations on")
	}
	for len(posts) > 0 {
		n := 1
		for n < len(posts) && !posts[n].Tower && posts[n].Station == posts[n-1].Station+1 {
			n++
		}
		d.move(posts[:n], ownDesk(seat))
		posts = posts[n:]
	}
	return nil
}

// move gives a run of stations, or one interlocking, to a seat.
func (d *Desks) move(posts []post, to record.Seat) {
	d.seating.Loans = slices.DeleteFunc(d.seating.Loans, func(l loan) bool { return slices.Contains(posts, l.Post) })
	if posts[0].Tower {
		d.towers.Hand(posts[0].Station, to)
		return
	}
	for _, p := range posts {
		d.seating.Desks[p.Station] = to
	}
	d.office.StationsMoved()
	run := d.t.Stations[posts[0].Station].Name
	if len(posts) > 1 {
		run += " to " + d.t.Stations[posts[len(posts)-1].Station].Name
	}
	d.office.Notify(fmt.Sprintf("%s is now at %s.", run, record.DeskName(to)))
}

// SettleLoans follows a seat's command. It drops the loans that the seat has thereby taken up, and those that have moved on.
func (d *Desks) SettleLoans(worked record.Seat) {
	d.seating.Loans = slices.DeleteFunc(d.seating.Loans, func(l loan) bool {
		return l.To == worked && worked.Dispatches() || d.holderOf(l.Post) != l.To
	})
}

// HandBack gives a seat's stations to the automatic dispatcher.
func (d *Desks) HandBack(seat record.Seat) error {
	if err := d.mayHandOver(seat); err != nil {
		return err
	}
	return d.Swap(ownDesk(seat), record.Automatic)
}

// TakeOver gives the automatic dispatcher's stations to a seat.
func (d *Desks) TakeOver(seat record.Seat) error { return d.Swap(record.Automatic, ownDesk(seat)) }

// Automate gives every station to the automatic dispatcher, with no notice.
func (d *Desks) Automate() {
	if slices.ContainsFunc(d.seating.Desks, func(seat record.Seat) bool { return seat != record.Automatic }) {
		d.seating.Desks = slices.Repeat([]record.Seat{record.Automatic}, len(d.seating.Desks))
		d.office.StationsMoved()
	}
}

// Swap gives all of one seat's stations to another.
func (d *Desks) Swap(from, to record.Seat) error {
	if !slices.Contains(d.seating.Desks, from) {
		return fmt.Errorf("there are no stations at %s", record.DeskName(from))
	}
	for i, seat := range d.seating.Desks {
		if seat == from {
			d.seating.Desks[i] = to
		}
	}
	d.office.StationsMoved()
	d.office.Notify(fmt.Sprintf("The %s has the desk.", to.Title()))
	return nil
}

// ownDesk returns the desk that a seat hands over from and takes back to. The instructor's is the first.
func ownDesk(seat record.Seat) record.Seat {
	if seat == record.Instructor {
		return record.Dispatcher
	}
	return seat
}
