package grammar_test

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
)

func Example() {
	lexer := grammar.NewQasmLexer(antlr.NewInputStream("reset q[0]; // again"))
	parser := grammar.NewQasmParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	fmt.Println(parser.Program().ToStringTree(nil, parser))
	// Output: (program (statement reset (operand q (subscript [0])) ;) <EOF>)
}
