package command

import (
	"errors"
	"regexp"

	"github.com/spf13/pflag"

	"rfox/ising"
	"rfox/qasm"
	"rfox/qasm/circuit"
)

// Session is what a notebook keeps from cell to cell.
type Session struct {
	// Values holds what --as kept.
	Values map[string]Value
	// Latest is _: the latest problem, the latest program and the latest counts, each on its own.
	Latest Value
	// Definitions are the gates, subroutines and constants of the cells run so far.
	Definitions *qasm.Definitions
	// Defaults holds flag values, by flag name, for the verbs that have the flag and are not given it.
	Defaults map[string]string
	// Body is the rest of the running cell, which the argument "-" stands for; else nil.
	Body *circuit.Source
}

// Value is a problem, a program, a result, or several at once: solve keeps all three.
type Value struct {
	Problem *ising.Problem
	Program *Program
	Counts  map[string]int
}

var sessionName = regexp.MustCompile(`^\pL[\pL\pN_-]*$`)

// NewSession returns the state of a notebook in which nothing has run.
func NewSession() *Session {
	return &Session{Values: map[string]Value{}, Defaults: map[string]string{}}
}

// Lookup returns what a name stands for. There are no names on the command line, where s is nil.
func (s *Session) Lookup(name string) (Value, bool) {
	switch {
	case s == nil:
		return Value{}, false
	case name == "_":
		return s.Latest, true
	}
	value, ok := s.Values[name]
	return value, ok
}

func (s *Session) keep(name string, value Value) error {
	if s == nil {
		return nil
	}
	if value.Problem != nil {
		s.Latest.Problem = value.Problem
	}
	if value.Program != nil {
		s.Latest.Program = value.Program
	}
	if value.Counts != nil {
		s.Latest.Counts = value.Counts
	}
	if name == "" {
		return nil
	}
	if value.Problem == nil && value.Program == nil && value.Counts == nil {
		return errors.New("--as keeps a problem, a program or counts, and this result is none of them")
	}
	s.Values[name] = value
	return nil
}

func (s *Session) applyDefaults(flags *pflag.FlagSet) error {
	if s == nil {
		return nil
	}
	for name, value := range s.Defaults {
		if flag := flags.Lookup(name); flag != nil && !flag.Changed {
			if err := flags.Set(name, value); err != nil {
				return usagef("from %%config: %w", err)
			}
		}
	}
	return nil
}
