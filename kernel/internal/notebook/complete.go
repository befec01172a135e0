package notebook

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"rfox/kernel/internal/dispatch"
	"rfox/qasm"
	"rfox/qasm/circuit"
)

// The kinds of completion that JupyterLab has an icon for.
const (
	kindName    = "instance"
	kindKeyword = "keyword"
	kindMagic   = "magic"
	kindFlag    = "param"
	kindValue   = "text"
	kindPath    = "path"
)

// letters are typed as in IPython: \pi, then Tab.
var letters = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "theta": "θ", "lambda": "λ",
	"mu": "µ", "pi": "π", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}

var (
	openInclude = regexp.MustCompile(`\binclude\s*"([^"\n]*)$`)
	// A comment or string, the last of which may be unfinished.
	inertText = regexp.MustCompile(`//.*|/\*(?s:.*?)(\*/|\z)|"[^"\n]*"?`)
	// What stands before a place where a gate may be applied.
	beforeStatement = regexp.MustCompile(`(^|[;{}@\]\n]|\belse|\b(if|while)\s*\(.*\))\s*$`)
)

// offers collects the completions of the text in code[Start:End].
type offers struct {
	dispatch.Completion
	typed string
	seen  map[string]bool
}

func newOffers(typed string, start, end int) *offers {
	return &offers{dispatch.Completion{Start: start, End: end}, typed, map[string]bool{}}
}

// add keeps the first offer of each text, so that a user's definition hides the table's.
func (o *offers) add(text, kind, signature string) {
	if strings.HasPrefix(strings.Trim(text, `"`), o.typed) && !o.seen[text] {
		o.seen[text] = true
		o.Matches = append(o.Matches, dispatch.Match{Text: text, Kind: kind, Signature: signature})
	}
}

// Complete offers what may stand at the cursor.
func (n *Notebook) Complete(code string, cursor int) dispatch.Completion {
	lineStart := strings.LastIndexByte(code[:cursor], '\n') + 1
	if line := code[lineStart:cursor]; magicLine.MatchString(line) {
		completion := n.completeMagic(line)
		completion.Start, completion.End = lineStart+completion.Start, cursor
		return completion
	}
	if match := openInclude.FindStringSubmatch(code[lineStart:cursor]); match != nil {
		o := newOffers(match[1], cursor-len(match[1]), cursor)
		o.add("stdgates.inc", kindPath, "")
		o.addPaths(false)
		return o.Completion
	}
	start, _ := nameAround(code, cursor, isNameRune)
	o := newOffers(code[start:cursor], start, cursor)
	switch {
	case strings.HasSuffix(code[:start], `\`):
		o.addLetters()
	case !endsInertly(code[:cursor]):
		// Without the half-typed word, which would hide the declaration that follows it.
		o.addProgramWords(n.symbols(code[:start]+code[cursor:]), beforeStatement.MatchString(code[lineStart:start]))
	}
	return o.Completion
}

// endsInertly reports whether text ends within a comment or a string.
func endsInertly(text string) bool {
	found := inertText.FindAllStringIndex(text+" ", -1)
	return len(found) > 0 && found[len(found)-1][1] > len(text)
}

func (o *offers) addLetters() {
	o.Start--
	for _, name := range slices.Sorted(maps.Keys(letters)) {
		if strings.HasPrefix(name, o.typed) {
			o.Matches = append(o.Matches, dispatch.Match{Text: letters[name], Kind: kindValue, Signature: name})
		}
	}
}

func (o *offers) addProgramWords(symbols []qasm.Symbol, statement bool) {
	for _, symbol := range symbols {
		if symbol.Kind != "gate" {
			o.add(symbol.Name, kindName, declaration(symbol))
		} else if statement {
			o.addGate(symbol.Name, symbol.Signature)
		}
	}
	if statement {
		for _, gate := range circuit.Table() {
			for _, name := range append([]string{gate.Name}, gate.Aliases...) {
				o.addGate(name, name+strings.TrimPrefix(gate.Signature(), gate.Name))
			}
		}
	}
	for _, keyword := range qasm.Keywords() {
		o.add(keyword, kindKeyword, "")
	}
}

// addGate puts the signature in the kind as well, since that is all that JupyterLab shows. It would
// hide what follows an ordinary space.
func (o *offers) addGate(name, signature string) {
	o.add(name, strings.ReplaceAll("gate "+signature, " ", "\u00a0"), signature)
}
