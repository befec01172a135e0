package circuit

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// Source is a program's text, in UTF-8, under the name that messages give it.
type Source struct {
	Name, Text string

	indexed    sync.Once
	lineStarts []int
}

// Span is a stretch of a source, in bytes. The zero Span is nowhere.
type Span struct {
	Source     *Source
	Start, End int32
}

// Position returns the line and column of a byte offset, both from 1. Columns count characters.
func (s *Source) Position(offset int) (line, column int) {
	offset = min(offset, len(s.Text))
	line = sort.SearchInts(s.lines(), offset+1)
	return line, utf8.RuneCountInString(s.Text[s.lineStarts[line-1]:offset]) + 1
}

// Line returns the text of a line, counted from 1, without its ending.
func (s *Source) Line(line int) string {
	text, _, _ := strings.Cut(s.Text[s.lines()[line-1]:], "\n")
	return strings.TrimSuffix(text, "\r")
}

func (s *Source) lines() []int {
	s.indexed.Do(func() {
		s.lineStarts = []int{0}
		for i := range len(s.Text) {
			if s.Text[i] == '\n' {
				s.lineStarts = append(s.lineStarts, i+1)
			}
		}
	})
	return s.lineStarts
}
