package parse

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"rfox/qasm/circuit"
)

// example is a line of testdata/rules.txt.
type example struct {
	rule, text string
	valid      bool
}

func examples(t testing.TB) []example {
	content, err := os.ReadFile("testdata/rules.txt")
	if err != nil {
		t.Fatal(err)
	}
	var all []example
	var rule string
	for line := range strings.Lines(string(content)) {
		switch mark, text, _ := strings.Cut(strings.TrimRight(line, "\r\n"), " "); mark {
		case "=":
			rule = text
		case "+", "-":
			all = append(all, example{rule, strings.ReplaceAll(text, `\n`, "\n"), mark == "+"})
		}
	}
	return all
}

func TestRulesAcceptAndRefuse(t *testing.T) {
	for _, e := range examples(t) {
		_, errors := File(t.Context(), &circuit.Source{Text: e.text}, Options{Version: 3})
		if e.valid != (errors == nil) {
			t.Errorf("%s: %q should be valid: %v; errors: %v", e.rule, e.text, e.valid, errors)
		}
	}
}

func TestEveryRuleHasExamples(t *testing.T) {
	grammar, err := os.ReadFile("../../../grammar/QasmParser.g4")
	if err != nil {
		t.Fatal(err)
	}
	covered := map[example]bool{}
	for _, e := range examples(t) {
		covered[example{rule: e.rule, valid: e.valid}] = true
	}
	rules := regexp.MustCompile(`(?m)^(\w+)\s+:|# (\w+)\s*$`).FindAllStringSubmatch(string(grammar), -1)
	if len(rules) < 70 {
		t.Fatalf("found only %d rules", len(rules))
	}
	for _, match := range rules {
		if rule := match[1] + match[2]; !covered[example{rule: rule, valid: true}] || !covered[example{rule: rule}] {
			t.Errorf("%s needs text that it accepts and text that it refuses", rule)
		}
	}
}
