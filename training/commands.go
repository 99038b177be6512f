package training

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/training/internal/desks"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

const longestCommand = 500

// access says who may give a command. The instructor may give them all.
type access int8

const (
	// anyDesk is for every dispatcher.
	anyDesk access = iota
	// coaching and timekeeping are also for a dispatcher who is practicing alone, or whom the instructor allows.
	coaching
	timekeeping
	// alone is also for a dispatcher who is practicing alone.
	alone
	instructorOnly
)

// order is a command that has been read, and the seat that gave it.
type order struct {
	seat Seat
	args language.Args
	// line has one word for each value, as it is recorded.
	line string
}

// verb is one form of command.
type verb struct {
	form, help string
	access     access
	// run carries it out and may return a sentence. If it fails, it has changed nothing.
	run func(*Shift, order) (reply string, err error)
	// check, if there is one, refuses what could never be carried out on the territory, so a script can be checked.
	check func(*Shift, order) error
	// asks marks a question, which changes nothing and is not recorded.
	asks bool
	// errand marks a command that leaves a column's levers alone, so that it may name one of the towerman's.
	errand bool
	// paces marks a command that works the clock, which a script may not do.
	paces bool
}

func (v *verb) use() desks.Use { return desks.Use{Question: v.asks, Errand: v.errand} }

// verbs is the whole language, in the order that the help lists it.
func verbs() []verb {
	return slices.Concat(leverVerbs(), telephoneVerbs(), deskVerbs(), automaticVerbs(), clockVerbs(), coachVerbs(), trainVerbs(), failureVerbs(), worksVerbs(), cueVerbs())
}

// dictionary holds the verbs and their forms, side by side. It is never changed.
type dictionary struct {
	verbs []verb
	forms []language.Form
}

func newDictionary() *dictionary {
	d := &dictionary{verbs: verbs()}
	for _, v := range d.verbs {
		d.forms = append(d.forms, language.NewForm(v.form))
	}
	return d
}

func (s *Shift) words() *dictionary {
	if s.dictionary == nil {
		s.dictionary = newDictionary()
	}
	return s.dictionary
}

func (a access) admits(seat Seat, practice bool, allowed Allowance) bool {
	return seat == Instructor || seat == Automatic && a == anyDesk || seat.Dispatches() &&
		(a == anyDesk || a == coaching && allowed.Why || a == timekeeping && allowed.Clock || a == alone && practice)
}

func (s *Shift) admits(seat Seat, v *verb) bool {
	return v.access.admits(seat, s.setup.Practice, s.Allowed())
}

// Do gives a command from a seat. A refusal is an [*Error], and has changed nothing. A control that the field will not
// obey is no error: the command succeeds, and nothing moves.
func (s *Shift) Do(seat Seat, line string) (Command, error) {
	v, o, err := s.read(seat, line)
	if err != nil {
		return Command{}, err
	}
	if s.state.Ended != "" && !v.asks {
		return Command{}, invalid("the shift is over")
	}
	c := Command{At: s.state.Now, Seat: seat, Text: o.line}
	// It goes in the record first, since the automatic dispatcher may give others in the course of a skip.
	count, recorded := s.state.Commands, len(s.records.Commands)
	if !v.asks {
		s.state.Commands++
		c.Seq = s.state.Commands
		s.records.Commands = append(s.records.Commands, c)
	}
	if c.Reply, err = s.perform(v, o); err != nil {
		s.state.Commands, s.records.Commands = count, s.records.Commands[:recorded]
		return Command{}, err
	}
	if !v.asks && seat != Automatic {
		s.desks.SettleLoans(seat)
		s.guides.followCommand(s.t, v, o)
	}
	return c, nil
}

// carryOut gives a command that is no new input, because it follows from the scenario or from an earlier command.
func (s *Shift) carryOut(line string) error {
	v, o, err := s.read(Instructor, line)
	if err == nil {
		_, err = s.perform(v, o)
	}
	return err
}

func (s *Shift) perform(v *verb, o order) (reply string, err error) {
	reply, err = v.run(s, o)
	s.deliver()
	return reply, asRefusal(err)
}

// read is the one parser and the one permission check.
func (s *Shift) read(seat Seat, line string) (*verb, order, error) {
	switch {
	case seat != Instructor && !record.HasDesk(seat):
		return nil, order{}, forbidden("an observer can watch, and do nothing")
	case len(line) > longestCommand:
		return nil, order{}, invalid("a command is at most %d characters", longestCommand)
	case !utf8.ValidString(line) || strings.ContainsFunc(line, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }):
		return nil, order{}, invalid("a command is UTF-8 text, with no control characters")
	}
	d := s.words()
	line, err := s.respell(d.forms, line)
	if err != nil {
		return nil, order{}, asRefusal(err)
	}
	i, args, err := language.Match(d.forms, line)
	if err != nil {
		return nil, order{}, asRefusal(err)
	}
	if i < 0 {
		return nil, order{}, s.unknownCommand(seat, line)
	}
	v, o := &d.verbs[i], order{seat, args, line}
	if !s.admits(seat, v) {
		return nil, order{}, forbidden("in this shift only the instructor may give %q", d.forms[i].Verb())
	}
	if err = args.Resolve(s.t); err == nil {
		err = s.desks.Check(seat, args, v.use())
	}
	if err == nil && v.check != nil {
		err = v.check(s, o)
	}
	return v, o, asRefusal(err)
}

func (s *Shift) unknownCommand(seat Seat, line string) error {
	var known []string
	d := s.words()
	for i := range d.verbs {
		if word := d.forms[i].Verb(); s.admits(seat, &d.verbs[i]) && !slices.Contains(known, word) {
			known = append(known, word)
		}
	}
	if words := strings.Fields(line); len(words) > 0 {
		return invalid("there is no command %q; use %s", words[0], strings.Join(known, ", "))
	}
	return invalid("the command is empty; use %s", strings.Join(known, ", "))
}
