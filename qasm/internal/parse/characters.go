package parse

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// characters feeds the lexer straight from UTF-8 text, so that its indices are byte offsets.
// ANTLR's own stream would first copy the text at four bytes a character.
type characters struct {
	text string
	at   int
}

// LA returns the next character. The lexer never looks further.
func (c *characters) LA(int) int {
	if c.at >= len(c.text) {
		return antlr.TokenEOF
	}
	if b := c.text[c.at]; b < utf8.RuneSelf {
		return int(b)
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.at:])
	return int(representative(r))
}

// representative returns an ASCII character that the grammar treats just as it does r, if there is
// one. ANTLR caches its transitions for ASCII alone, and is a hundred times slower outside it.
func representative(r rune) rune {
	switch {
	case r == 'µ' || r == 'μ' || r == '−' || '‐' <= r && r <= '”':
		return r
	case unicode.IsLetter(r) || unicode.Is(unicode.Nl, r):
		return 'Z'
	default:
		return '`'
	}
}

func (c *characters) Consume() {
	if c.text[c.at] < utf8.RuneSelf {
		c.at++
		return
	}
	_, size := utf8.DecodeRuneInString(c.text[c.at:])
	c.at += size
}

// skipWhitespace saves the lexer the third of its work that would end in no token.
func (c *characters) skipWhitespace() {
	for c.at < len(c.text) && (c.text[c.at] == ' ' || c.text[c.at] == '\n' || c.text[c.at] == '\t' || c.text[c.at] == '\r') {
		c.at++
	}
}

func (c *characters) Index() int            { return c.at }
func (c *characters) Seek(at int)           { c.at = at }
func (c *characters) Size() int             { return len(c.text) }
func (c *characters) Mark() int             { return 0 }
func (c *characters) Release(int)           {}
func (c *characters) GetSourceName() string { return "" }

func (c *characters) GetText(first, last int) string {
	return c.text[first:min(last+1, len(c.text))]
}

func (c *characters) GetTextFromTokens(first, last antlr.Token) string {
	return c.GetText(first.GetStart(), last.GetStop())
}

func (c *characters) GetTextFromInterval(i antlr.Interval) string {
	return c.GetText(i.Start, i.Stop)
}
