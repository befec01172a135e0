package late

import (
	"rfox/qasm/circuit"
	"rfox/qasm/internal/value"
)

// Path is the subscripts of one indexing, outermost first.
type Path []value.Subscript[Term]

// At returns the path of one index.
func At(index Term) Path { return Path{{Terms: []Term{index}}} }

// IsKnown reports whether all the path's terms are.
func (p Path) IsKnown() bool {
	for _, subscript := range p {
		for i := range subscript.Terms {
			if !subscript.Terms[i].Known() {
				return false
			}
		}
	}
	return true
}

// Known returns the path's values if they are all known.
func (p Path) Known() ([]value.Subscript[value.Value], bool) {
	if !p.IsKnown() {
		return nil, false
	}
	values, _ := p.eval(nil)
	return values, true
}

func (p Path) eval(m *circuit.Memory) (values []value.Subscript[value.Value], err error) {
	values = make([]value.Subscript[value.Value], len(p))
	for i, subscript := range p {
		values[i] = value.Map(subscript, func(t Term) (v value.Value) {
			if err == nil {
				v, err = t.eval(m)
			}
			return v
		})
	}
	return values, err
}

func (p Path) terms() []Term {
	var terms []Term
	for _, subscript := range p {
		terms = append(terms, subscript.Terms...)
	}
	return terms
}

// Selected returns the type of the part of t that the path picks, and finds every known index that
// is out of range.
func (p Path) Selected(t value.Type) (value.Type, error) {
	picks := make([]value.Pick, len(p))
	for i, along := 0, t; i < len(p); i++ {
		picks[i] = value.Pick(len(p[i].Terms))
		if p[i].Form == value.Range {
			picks[i] = value.Unknown
		}
		if known, ok := p[i : i+1].Known(); ok && along.Len() != value.Unknown {
			positions, err := value.Positions(known[0], along.Len())
			if err != nil {
				return t, err
			}
			picks[i] = value.Pick(len(positions))
		}
		if p[i].Form == value.Single {
			picks[i] = value.Dropped
		}
		if along.IsArray() {
			along = along.Row()
		}
	}
	return t.Selected(picks...)
}

type selection struct {
	of   Term
	path Path
	at   circuit.Span
}

// Select returns the part of a term that the path picks. A known array needs a known path.
func Select(of Term, path Path, at circuit.Span) (Term, error) {
	values, known := path.Known()
	if known && of.Known() {
		v, err := value.Select(of.Value, values)
		return Of(v), err
	}
	t, err := path.Selected(of.Type())
	if err != nil {
		return Term{}, err
	}
	if stored := of.Stored(); stored != nil && known {
		bits, _ := value.Positions(values[0], len(stored))
		for i, position := range bits {
			bits[i] = stored[position]
		}
		return Register(bits, t), nil
	}
	return postpone(&selection{of, path, at}, t), nil
}

func (s *selection) operands() []Term { return append(s.path.terms(), s.of) }

func (s *selection) eval(m *circuit.Memory) (value.Value, error) {
	v, err := s.of.eval(m)
	if err != nil {
		return v, err
	}
	path, err := s.path.eval(m)
	if err != nil {
		return v, err
	}
	return located(s.at)(value.Select(v, path))
}
