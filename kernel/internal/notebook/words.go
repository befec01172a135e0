package notebook

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode"
)

// A magic's words are split as by a shell, but a backslash is a plain character: Windows paths have them.
var (
	wordPattern   = regexp.MustCompile(`(?:"[^"]*"?|'[^']*'?|[^\s\p{Z}"'])+`)
	quotedPattern = regexp.MustCompile(`"[^"]*"?|'[^']*'?`)
)

// word is one argument of a magic, without its quotes, and where it stands in the line.
type word struct {
	text       string
	start, end int
}

// splitWords stops at a comment. It returns all the words even when the last lacks its closing quote.
func splitWords(line string) (words []word, err error) {
	for _, at := range wordPattern.FindAllStringIndex(line, -1) {
		raw := line[at[0]:at[1]]
		if strings.HasPrefix(raw, "#") || strings.HasPrefix(raw, "//") {
			break
		}
		text := quotedPattern.ReplaceAllStringFunc(raw, func(quoted string) string {
			inner, closed := strings.CutSuffix(quoted[1:], quoted[:1])
			if !closed {
				err = fmt.Errorf("%s lacks its closing quote", quoted)
			}
			return inner
		})
		words = append(words, word{text, at[0], at[1]})
	}
	return words, err
}

func texts(words []word) []string {
	list := make([]string, len(words))
	for i, w := range words {
		list[i] = w.text
	}
	return list
}

// expand does for a magic's words what a shell would: ~ is the home folder, and * matches files.
func expand(line string, words []word) []string {
	var args []string
	for _, w := range words {
		matches := []string{expandHome(w.text)}
		if unquoted := line[w.start:w.end] == w.text; unquoted && strings.Contains(w.text, "*") {
			if files, _ := filepath.Glob(matches[0]); files != nil {
				matches = files
			}
		}
		args = append(args, matches...)
	}
	return args
}

func expandHome(path string) string {
	home, err := os.UserHomeDir()
	if rest, ok := strings.CutPrefix(filepath.ToSlash(path), "~/"); ok && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

func isNameRune(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) }

// isSessionNameRune allows the hyphens that --as does.
func isSessionNameRune(r rune) bool { return r == '-' || isNameRune(r) }

// nameAround returns the bounds of the name that touches the cursor.
func nameAround(code string, cursor int, belongs func(rune) bool) (start, end int) {
	return len(strings.TrimRightFunc(code[:cursor], belongs)), len(code) - len(strings.TrimLeftFunc(code[cursor:], belongs))
}
