package main

import (
	"fmt"
	"regexp"
)

var unreachableJump = regexp.MustCompile(`(?m)^errorExit:\n((?s:.*?))^\s*goto errorExit // Trick.*\n`)

// moveUnreachableJumps satisfies go vet. ANTLR gives the label in each rule a use by a jump after
// the rule's return; just before the label it serves as well.
func moveUnreachableJumps(code []byte) []byte {
	return unreachableJump.ReplaceAll(code, []byte("goto errorExit\nerrorExit:\n$1"))
}

var newContext = regexp.MustCompile(`(func New\w+Context\(parser antlr\.Parser.*\s+var p = )new\((\w+)\)`)

// recycleContexts has each rule take its context from the parser's store, in recycle.go.
func recycleContexts(code []byte) []byte {
	kind := -1
	return newContext.ReplaceAllFunc(code, func(constructor []byte) []byte {
		kind++
		return newContext.ReplaceAll(constructor, fmt.Appendf(nil, "${1}recycled[$2](parser, %d)", kind))
	})
}
