// Package cells measures, cleans and arranges text for a terminal's grid of character cells.
package cells

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Width returns the number of cells that a line fills.
func Width(line string) int {
	if !strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
		return len(line)
	}
	return uniseg.StringWidth(line)
}

// Clean replaces whatever a terminal would obey rather than show. Tabs and newlines stay.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t':
			return r
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == 0xFFFE || r == 0xFFFF:
			return unicode.ReplacementChar
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
}

var spaces = strings.NewReplacer("\n", " ", "\t", " ")

// Line cleans the text and puts it on one line.
func Line(text string) string { return spaces.Replace(Clean(text)) }

// Left pads the text on its right up to the width.
func Left(text string, width int) string { return text + Repeat(" ", width-Width(text)) }

// Right pads the text on its left up to the width.
func Right(text string, width int) string { return Repeat(" ", width-Width(text)) + text }

// Repeat is strings.Repeat, with nothing for a negative count.
func Repeat(text string, count int) string { return strings.Repeat(text, max(count, 0)) }

// Shorten replaces the middle of a text of more than most characters by an ellipsis. Both ends
// stay, because indices and suffixes are what tell long names apart.
func Shorten(text string, most int) string {
	runes := []rune(text)
	if len(runes) <= most {
		return text
	}
	kept := max(most-1, 0)
	return string(runes[:(kept+1)/2]) + "…" + string(runes[len(runes)-kept/2:])
}

// Wrap breaks a line at spaces so that each part fits, unless it is a single word.
func Wrap(line string, fits func(string) bool) []string {
	if fits(line) {
		return []string{line}
	}
	var lines []string
	for word := range strings.FieldsSeq(line) {
		if last := len(lines) - 1; last >= 0 && fits(lines[last]+" "+word) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Fill cleans the text and wraps each of its lines at the width, indenting all but the first.
func Fill(text string, width, indent int) string {
	var lines []string
	for line := range strings.SplitSeq(Clean(text), "\n") {
		lines = append(lines, Wrap(line, func(s string) bool { return Width(s) <= width-indent })...)
	}
	return strings.Join(lines, "\n"+Repeat(" ", indent))
}

// Bar returns a bar that fills a share of the width, to an eighth of a cell. A positive share
// always shows.
func Bar(share float64, width int) string {
	if !(share > 0) {
		return ""
	}
	eighths := max(int(min(share, 1)*float64(8*width)+0.5), 1)
	return Repeat("█", eighths/8) + [8]string{"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"}[eighths%8]
}

// Join puts the parts that are not empty on lines of their own, without trailing spaces.
func Join(parts ...string) string {
	var lines []string
	for _, part := range parts {
		if part == "" {
			continue
		}
		for line := range strings.SplitSeq(part, "\n") {
			lines = append(lines, strings.TrimRight(line, " "))
		}
	}
	return strings.Join(lines, "\n")
}
