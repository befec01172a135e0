package grammar

import "github.com/antlr4-go/antlr/v4"

// Recycle lets the parser use again the contexts that its rules have returned so far, which the
// caller must no longer hold. Allocating and collecting them is otherwise half of what parsing costs.
func (p *QasmParser) Recycle() { p.contexts.round++ }

// contexts is a parser's store of contexts: a *shelf for each of their types.
type contexts struct {
	shelves []any
	round   int
}

// shelf holds enough contexts of one type for a usual statement. A longer one allocates the rest.
type shelf[T any] struct {
	contexts    [8]T
	used, round int
}

// recycled returns a zeroed context. Kind is a number that the generator gives to each type.
func recycled[T any](parser antlr.Parser, kind int) *T {
	store := &parser.(*QasmParser).contexts
	for kind >= len(store.shelves) {
		store.shelves = append(store.shelves, nil)
	}
	s, ok := store.shelves[kind].(*shelf[T])
	if !ok {
		s = &shelf[T]{}
		store.shelves[kind] = s
	}
	if s.round != store.round {
		s.used, s.round = 0, store.round
	}
	if s.used == len(s.contexts) {
		return new(T)
	}
	s.used++
	context := &s.contexts[s.used-1]
	*context = *new(T)
	return context
}
