package export

import (
	"slices"

	"rfox/qasm/circuit"
)

// The most measured bits in a condition that is tried value by value, and in a plain comparison.
const (
	widestTable = 8
	widestMatch = 1024
)

// decision is a condition as tests of single bits. Its leaves are always and never.
type decision struct {
	bit        int
	set, clear *decision
}

var always, never = &decision{}, &decision{}

func (d *decision) isLeaf() bool { return d.set == nil }

func (d *decision) equals(other *decision) bool {
	return d == other || !d.isLeaf() && !other.isLeaf() && d.bit == other.bit && d.set.equals(other.set) && d.clear.equals(other.clear)
}

// decide returns a condition as a decision, or refuses it and returns never. A bit that nothing can
// have set yet is 0, and is not tested.
func (w *writer) decide(condition circuit.Expr, at circuit.Span) *decision {
	bits := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(condition.Bits()))), func(bit int) bool { return !w.measured[bit] })
	match, isMatch := condition.(circuit.Match)
	switch {
	case isMatch && len(bits) <= widestMatch:
		return w.decideMatch(match)
	case !isMatch && !w.readsOnlyBits(condition):
		w.refuse(at, "a condition on a variable")
	case len(bits) > widestTable:
		w.refuse(at, "a condition on so many bits")
	default:
		d, err := tabulate(condition, bits, w.circuit.NewMemory())
		if err == nil {
			return d
		}
		w.refuse(at, "a condition that fails for some outcomes")
	}
	return never
}

func (w *writer) decideMatch(match circuit.Match) *decision {
	equal, differs := always, never
	if match.Not {
		equal, differs = never, always
	}
	for i, bit := range slices.Backward(match.Of) {
		switch {
		case !w.measured[bit] && match.Want[i]:
			return differs
		case !w.measured[bit]:
		case match.Want[i]:
			equal = &decision{bit, equal, differs}
		default:
			equal = &decision{bit, differs, equal}
		}
	}
	return equal
}

// tabulate evaluates a condition for every value of some bits.
func tabulate(condition circuit.Expr, bits []int, memory *circuit.Memory) (*decision, error) {
	if len(bits) == 0 {
		value, err := condition.Eval(memory)
		if value != 0 {
			return always, err
		}
		return never, err
	}
	var sides [2]*decision
	for i := range sides {
		var err error
		memory.Bits[bits[0]] = i == 1
		if sides[i], err = tabulate(condition, bits[1:], memory); err != nil {
			return nil, err
		}
	}
	if sides[0].equals(sides[1]) {
		return sides[0], nil
	}
	return &decision{bits[0], sides[1], sides[0]}, nil
}

// paths returns each way in which the decision reaches a leaf, given that some bits are known, as
// those bits and the ones that it tests. No two of them can hold at once.
func (d *decision) paths(leaf *decision, known circuit.Match) []circuit.Match {
	if d.isLeaf() {
		if d == leaf {
			return []circuit.Match{known}
		}
		return nil
	}
	var paths []circuit.Match
	for value, side := range []*decision{d.clear, d.set} {
		if i := slices.Index(known.Of, d.bit); i < 0 {
			paths = append(paths, side.paths(leaf, extended(known, d.bit, value == 1))...)
		} else if known.Want[i] == (value == 1) {
			paths = append(paths, side.paths(leaf, known)...)
		}
	}
	return paths
}

func extended(m circuit.Match, bit int, want bool) circuit.Match {
	return circuit.Match{Of: append(slices.Clip(m.Of), bit), Want: append(slices.Clip(m.Want), want)}
}
