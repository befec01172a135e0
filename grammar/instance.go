package grammar

import "github.com/antlr4-go/antlr/v4"

// NewPrivateLexer returns a lexer that shares nothing with others. Those from NewQasmLexer share
// one automaton and take its lock for every character, so that two at once are slower than one.
func NewPrivateLexer(input antlr.CharStream) *QasmLexer {
	lexer := NewQasmLexer(input)
	atn, decisions := automata(QasmLexerLexerStaticData.serializedATN)
	lexer.Interpreter = antlr.NewLexerATNSimulator(lexer, atn, decisions, antlr.NewPredictionContextCache())
	return lexer
}

// NewPrivateParser returns a parser that shares nothing with others.
func NewPrivateParser(input antlr.TokenStream) *QasmParser {
	parser := NewQasmParser(input)
	atn, decisions := automata(QasmParserParserStaticData.serializedATN)
	parser.Interpreter = antlr.NewParserATNSimulator(parser, atn, decisions, antlr.NewPredictionContextCache())
	return parser
}

func automata(serialized []int32) (*antlr.ATN, []*antlr.DFA) {
	atn := antlr.NewATNDeserializer(nil).Deserialize(serialized)
	decisions := make([]*antlr.DFA, len(atn.DecisionToState))
	for i, state := range atn.DecisionToState {
		decisions[i] = antlr.NewDFA(state, i)
	}
	return atn, decisions
}
