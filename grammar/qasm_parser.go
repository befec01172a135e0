// Code generated from QasmParser.g4 by ANTLR 4.13.2. DO NOT EDIT.

package grammar // QasmParser
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type QasmParser struct {
	*antlr.BaseParser
	// Grammar author supplied members of the instance struct
	contexts contexts
}

var QasmParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func qasmparserParserInit() {
	staticData := &QasmParserParserStaticData
	staticData.LiteralNames = []string{
		"", "'OPENQASM'", "'include'", "'qreg'", "'creg'", "'gate'", "'measure'",
		"'reset'", "'barrier'", "'if'", "'opaque'", "'angle'", "'array'", "'bit'",
		"'bool'", "'box'", "'break'", "'cal'", "'case'", "'complex'", "'const'",
		"'continue'", "'ctrl'", "'def'", "'default'", "'defcal'", "'defcalgrammar'",
		"'delay'", "'duration'", "'durationof'", "'else'", "'end'", "'extern'",
		"'false'", "'float'", "'for'", "'gphase'", "'im'", "'in'", "'input'",
		"'int'", "'inv'", "'let'", "'mutable'", "'negctrl'", "'output'", "'pow'",
		"'qubit'", "'readonly'", "'return'", "'stretch'", "'switch'", "'true'",
		"'uint'", "'void'", "'while'", "'('", "')'", "'['", "']'", "'{'", "'}'",
		"';'", "','", "':'", "'->'", "'@'", "'#dim'", "'='", "'-'", "'++'",
	}
	staticData.SymbolicNames = []string{
		"", "OPENQASM", "INCLUDE", "QREG", "CREG", "GATE", "MEASURE", "RESET",
		"BARRIER", "IF", "OPAQUE", "ANGLE", "ARRAY", "BIT", "BOOL", "BOX", "BREAK",
		"CAL", "CASE", "COMPLEX", "CONST", "CONTINUE", "CTRL", "DEF", "DEFAULT",
		"DEFCAL", "DEFCALGRAMMAR", "DELAY", "DURATION", "DURATIONOF", "ELSE",
		"END", "EXTERN", "FALSE", "FLOAT", "FOR", "GPHASE", "IM", "IN", "INPUT",
		"INT", "INV", "LET", "MUTABLE", "NEGCTRL", "OUTPUT", "POW", "QUBIT",
		"READONLY", "RETURN", "STRETCH", "SWITCH", "TRUE", "UINT", "VOID", "WHILE",
		"LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "SEMICOLON",
		"COMMA", "COLON", "ARROW", "AT", "DIM", "EQUALS", "MINUS", "CONCATENATE",
		"PrefixOperator", "CompoundAssignment", "InfixOperator", "Pragma", "Annotation",
		"IntegerLiteral", "FloatLiteral", "ImaginaryLiteral", "TimingLiteral",
		"StringLiteral", "Position", "HardwareQubit", "Identifier", "Whitespace",
		"LineComment", "BlockComment", "UnclosedComment", "UnclosedString",
		"MalformedNumber", "CurlyString", "LongDash", "StrayCharacter", "CalibrationText",
	}
	staticData.RuleNames = []string{
		"program", "loneValue", "statement", "scope", "register", "gateSignature",
		"names", "parameter", "externType", "initializer", "arrayLiteral", "arrayElement",
		"classicalType", "qubitType", "designator", "scalarType", "arrayType",
		"arrayReference", "modifier", "operands", "operand", "reference", "assignment",
		"rightSide", "concatenation", "loopValues", "interval", "switchCase",
		"loopExpression", "defcalArgument", "defcalOperands", "calibration",
		"expression", "operations", "term", "namedTerm", "unnamedTerm", "compound",
		"arguments", "expressions", "set", "subscript", "index", "intervalEnd",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 93, 739, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 1, 0, 5, 0, 90, 8, 0, 10, 0, 12, 0, 93, 9, 0,
		1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 113, 8, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 5, 2, 156, 8, 2, 10, 2, 12, 2, 159, 9, 2, 1, 2, 3, 2, 162,
		8, 2, 3, 2, 164, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 169, 8, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 178, 8, 2, 10, 2, 12, 2, 181, 9, 2, 1,
		2, 3, 2, 184, 8, 2, 3, 2, 186, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 191, 8, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 198, 8, 2, 1, 2, 1, 2, 1, 2, 4, 2,
		203, 8, 2, 11, 2, 12, 2, 204, 1, 2, 1, 2, 3, 2, 209, 8, 2, 1, 2, 3, 2,
		212, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 218, 8, 2, 10, 2, 12, 2, 221,
		9, 2, 1, 2, 1, 2, 3, 2, 225, 8, 2, 1, 2, 3, 2, 228, 8, 2, 1, 2, 3, 2, 231,
		8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 238, 8, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 248, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		3, 2, 254, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 260, 8, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 271, 8, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 283, 8, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 297,
		8, 2, 10, 2, 12, 2, 300, 9, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2,
		308, 8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2,
		1, 2, 1, 2, 5, 2, 322, 8, 2, 10, 2, 12, 2, 325, 9, 2, 1, 2, 3, 2, 328,
		8, 2, 3, 2, 330, 8, 2, 1, 2, 3, 2, 333, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 338,
		8, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 344, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2,
		349, 8, 2, 1, 3, 1, 3, 5, 3, 353, 8, 3, 10, 3, 12, 3, 356, 9, 3, 1, 3,
		1, 3, 1, 4, 1, 4, 1, 4, 3, 4, 363, 8, 4, 1, 5, 1, 5, 1, 5, 3, 5, 368, 8,
		5, 1, 5, 3, 5, 371, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 6, 5, 6, 378, 8, 6,
		10, 6, 12, 6, 381, 9, 6, 1, 6, 3, 6, 384, 8, 6, 1, 7, 1, 7, 1, 7, 3, 7,
		389, 8, 7, 1, 7, 1, 7, 1, 7, 3, 7, 394, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 3,
		8, 400, 8, 8, 3, 8, 402, 8, 8, 1, 9, 1, 9, 3, 9, 406, 8, 9, 1, 10, 1, 10,
		1, 10, 1, 10, 5, 10, 412, 8, 10, 10, 10, 12, 10, 415, 9, 10, 1, 10, 3,
		10, 418, 8, 10, 3, 10, 420, 8, 10, 1, 10, 1, 10, 1, 11, 1, 11, 3, 11, 426,
		8, 11, 1, 12, 1, 12, 3, 12, 430, 8, 12, 1, 13, 1, 13, 3, 13, 434, 8, 13,
		1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 441, 8, 14, 1, 15, 1, 15, 3,
		15, 445, 8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3, 15, 453, 8,
		15, 3, 15, 455, 8, 15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16,
		1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 3, 17, 473,
		8, 17, 1, 17, 1, 17, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 1, 18, 3, 18, 488, 8, 18, 3, 18, 490, 8, 18, 1, 18, 1,
		18, 1, 19, 1, 19, 1, 19, 5, 19, 497, 8, 19, 10, 19, 12, 19, 500, 9, 19,
		1, 19, 3, 19, 503, 8, 19, 1, 20, 1, 20, 5, 20, 507, 8, 20, 10, 20, 12,
		20, 510, 9, 20, 1, 20, 3, 20, 513, 8, 20, 1, 21, 1, 21, 5, 21, 517, 8,
		21, 10, 21, 12, 21, 520, 9, 21, 1, 22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23,
		3, 23, 528, 8, 23, 1, 24, 1, 24, 1, 24, 5, 24, 533, 8, 24, 10, 24, 12,
		24, 536, 9, 24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 3, 25, 544, 8,
		25, 1, 26, 3, 26, 547, 8, 26, 1, 26, 1, 26, 1, 27, 1, 27, 1, 27, 3, 27,
		554, 8, 27, 1, 27, 1, 27, 1, 28, 1, 28, 5, 28, 560, 8, 28, 10, 28, 12,
		28, 563, 9, 28, 1, 28, 1, 28, 1, 28, 1, 28, 5, 28, 569, 8, 28, 10, 28,
		12, 28, 572, 9, 28, 1, 28, 3, 28, 575, 8, 28, 1, 28, 3, 28, 578, 8, 28,
		3, 28, 580, 8, 28, 1, 29, 1, 29, 3, 29, 584, 8, 29, 1, 30, 1, 30, 1, 30,
		5, 30, 589, 8, 30, 10, 30, 12, 30, 592, 9, 30, 1, 30, 3, 30, 595, 8, 30,
		1, 31, 1, 31, 1, 31, 5, 31, 600, 8, 31, 10, 31, 12, 31, 603, 9, 31, 1,
		31, 1, 31, 1, 32, 1, 32, 3, 32, 609, 8, 32, 1, 32, 3, 32, 612, 8, 32, 1,
		33, 1, 33, 4, 33, 616, 8, 33, 11, 33, 12, 33, 617, 1, 34, 1, 34, 3, 34,
		622, 8, 34, 1, 35, 1, 35, 3, 35, 626, 8, 35, 1, 35, 5, 35, 629, 8, 35,
		10, 35, 12, 35, 632, 9, 35, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1, 36, 1,
		36, 1, 36, 1, 36, 1, 36, 1, 36, 3, 36, 645, 8, 36, 1, 36, 5, 36, 648, 8,
		36, 10, 36, 12, 36, 651, 9, 36, 3, 36, 653, 8, 36, 1, 37, 1, 37, 1, 37,
		1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1,
		37, 1, 37, 1, 37, 3, 37, 671, 8, 37, 1, 38, 1, 38, 1, 38, 1, 38, 5, 38,
		677, 8, 38, 10, 38, 12, 38, 680, 9, 38, 1, 38, 3, 38, 683, 8, 38, 3, 38,
		685, 8, 38, 1, 38, 1, 38, 1, 39, 1, 39, 1, 39, 5, 39, 692, 8, 39, 10, 39,
		12, 39, 695, 9, 39, 1, 39, 3, 39, 698, 8, 39, 1, 40, 1, 40, 1, 40, 1, 40,
		1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 5, 41, 710, 8, 41, 10, 41, 12,
		41, 713, 9, 41, 1, 41, 3, 41, 716, 8, 41, 3, 41, 718, 8, 41, 1, 41, 1,
		41, 3, 41, 722, 8, 41, 1, 42, 1, 42, 3, 42, 726, 8, 42, 1, 42, 3, 42, 729,
		8, 42, 1, 43, 1, 43, 3, 43, 733, 8, 43, 1, 43, 1, 43, 3, 43, 737, 8, 43,
		1, 43, 0, 0, 44, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28,
		30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64,
		66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 0, 13, 1, 0, 76, 77, 2, 0,
		39, 39, 45, 45, 3, 0, 16, 16, 21, 21, 31, 31, 3, 0, 6, 7, 27, 27, 83, 83,
		1, 0, 3, 4, 5, 0, 11, 11, 13, 13, 34, 34, 40, 40, 53, 53, 3, 0, 14, 14,
		28, 28, 50, 50, 2, 0, 43, 43, 48, 48, 2, 0, 22, 22, 44, 44, 2, 0, 68, 68,
		72, 72, 1, 0, 82, 83, 2, 0, 69, 69, 73, 73, 2, 0, 69, 69, 71, 71, 842,
		0, 91, 1, 0, 0, 0, 2, 96, 1, 0, 0, 0, 4, 348, 1, 0, 0, 0, 6, 350, 1, 0,
		0, 0, 8, 359, 1, 0, 0, 0, 10, 364, 1, 0, 0, 0, 12, 374, 1, 0, 0, 0, 14,
		393, 1, 0, 0, 0, 16, 401, 1, 0, 0, 0, 18, 405, 1, 0, 0, 0, 20, 407, 1,
		0, 0, 0, 22, 425, 1, 0, 0, 0, 24, 429, 1, 0, 0, 0, 26, 431, 1, 0, 0, 0,
		28, 440, 1, 0, 0, 0, 30, 454, 1, 0, 0, 0, 32, 456, 1, 0, 0, 0, 34, 463,
		1, 0, 0, 0, 36, 489, 1, 0, 0, 0, 38, 493, 1, 0, 0, 0, 40, 512, 1, 0, 0,
		0, 42, 514, 1, 0, 0, 0, 44, 521, 1, 0, 0, 0, 46, 527, 1, 0, 0, 0, 48, 529,
		1, 0, 0, 0, 50, 543, 1, 0, 0, 0, 52, 546, 1, 0, 0, 0, 54, 553, 1, 0, 0,
		0, 56, 579, 1, 0, 0, 0, 58, 583, 1, 0, 0, 0, 60, 585, 1, 0, 0, 0, 62, 596,
		1, 0, 0, 0, 64, 608, 1, 0, 0, 0, 66, 615, 1, 0, 0, 0, 68, 621, 1, 0, 0,
		0, 70, 623, 1, 0, 0, 0, 72, 652, 1, 0, 0, 0, 74, 670, 1, 0, 0, 0, 76, 672,
		1, 0, 0, 0, 78, 688, 1, 0, 0, 0, 80, 699, 1, 0, 0, 0, 82, 721, 1, 0, 0,
		0, 84, 728, 1, 0, 0, 0, 86, 730, 1, 0, 0, 0, 88, 90, 3, 4, 2, 0, 89, 88,
		1, 0, 0, 0, 90, 93, 1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 91, 92, 1, 0, 0, 0,
		92, 94, 1, 0, 0, 0, 93, 91, 1, 0, 0, 0, 94, 95, 5, 0, 0, 1, 95, 1, 1, 0,
		0, 0, 96, 97, 3, 18, 9, 0, 97, 98, 5, 0, 0, 1, 98, 3, 1, 0, 0, 0, 99, 100,
		5, 1, 0, 0, 100, 101, 7, 0, 0, 0, 101, 349, 5, 62, 0, 0, 102, 103, 5, 2,
		0, 0, 103, 104, 5, 80, 0, 0, 104, 349, 5, 62, 0, 0, 105, 349, 5, 74, 0,
		0, 106, 107, 5, 75, 0, 0, 107, 349, 3, 4, 2, 0, 108, 109, 3, 24, 12, 0,
		109, 112, 5, 83, 0, 0, 110, 111, 5, 68, 0, 0, 111, 113, 3, 18, 9, 0, 112,
		110, 1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 114, 1, 0, 0, 0, 114, 115,
		5, 62, 0, 0, 115, 349, 1, 0, 0, 0, 116, 117, 5, 20, 0, 0, 117, 118, 3,
		24, 12, 0, 118, 119, 5, 83, 0, 0, 119, 120, 5, 68, 0, 0, 120, 121, 3, 18,
		9, 0, 121, 122, 5, 62, 0, 0, 122, 349, 1, 0, 0, 0, 123, 124, 7, 1, 0, 0,
		124, 125, 3, 24, 12, 0, 125, 126, 5, 83, 0, 0, 126, 127, 5, 62, 0, 0, 127,
		349, 1, 0, 0, 0, 128, 129, 3, 26, 13, 0, 129, 130, 5, 83, 0, 0, 130, 131,
		5, 62, 0, 0, 131, 349, 1, 0, 0, 0, 132, 133, 3, 8, 4, 0, 133, 134, 5, 62,
		0, 0, 134, 349, 1, 0, 0, 0, 135, 136, 5, 42, 0, 0, 136, 137, 5, 83, 0,
		0, 137, 138, 5, 68, 0, 0, 138, 139, 3, 48, 24, 0, 139, 140, 5, 62, 0, 0,
		140, 349, 1, 0, 0, 0, 141, 142, 5, 5, 0, 0, 142, 143, 3, 10, 5, 0, 143,
		144, 3, 6, 3, 0, 144, 349, 1, 0, 0, 0, 145, 146, 5, 10, 0, 0, 146, 147,
		3, 10, 5, 0, 147, 148, 5, 62, 0, 0, 148, 349, 1, 0, 0, 0, 149, 150, 5,
		23, 0, 0, 150, 151, 5, 83, 0, 0, 151, 163, 5, 56, 0, 0, 152, 157, 3, 14,
		7, 0, 153, 154, 5, 63, 0, 0, 154, 156, 3, 14, 7, 0, 155, 153, 1, 0, 0,
		0, 156, 159, 1, 0, 0, 0, 157, 155, 1, 0, 0, 0, 157, 158, 1, 0, 0, 0, 158,
		161, 1, 0, 0, 0, 159, 157, 1, 0, 0, 0, 160, 162, 5, 63, 0, 0, 161, 160,
		1, 0, 0, 0, 161, 162, 1, 0, 0, 0, 162, 164, 1, 0, 0, 0, 163, 152, 1, 0,
		0, 0, 163, 164, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0, 165, 168, 5, 57, 0, 0,
		166, 167, 5, 65, 0, 0, 167, 169, 3, 30, 15, 0, 168, 166, 1, 0, 0, 0, 168,
		169, 1, 0, 0, 0, 169, 170, 1, 0, 0, 0, 170, 349, 3, 6, 3, 0, 171, 172,
		5, 32, 0, 0, 172, 173, 5, 83, 0, 0, 173, 185, 5, 56, 0, 0, 174, 179, 3,
		16, 8, 0, 175, 176, 5, 63, 0, 0, 176, 178, 3, 16, 8, 0, 177, 175, 1, 0,
		0, 0, 178, 181, 1, 0, 0, 0, 179, 177, 1, 0, 0, 0, 179, 180, 1, 0, 0, 0,
		180, 183, 1, 0, 0, 0, 181, 179, 1, 0, 0, 0, 182, 184, 5, 63, 0, 0, 183,
		182, 1, 0, 0, 0, 183, 184, 1, 0, 0, 0, 184, 186, 1, 0, 0, 0, 185, 174,
		1, 0, 0, 0, 185, 186, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 190, 5, 57,
		0, 0, 188, 189, 5, 65, 0, 0, 189, 191, 3, 30, 15, 0, 190, 188, 1, 0, 0,
		0, 190, 191, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0, 192, 349, 5, 62, 0, 0, 193,
		197, 3, 70, 35, 0, 194, 198, 3, 38, 19, 0, 195, 198, 3, 44, 22, 0, 196,
		198, 3, 66, 33, 0, 197, 194, 1, 0, 0, 0, 197, 195, 1, 0, 0, 0, 197, 196,
		1, 0, 0, 0, 197, 198, 1, 0, 0, 0, 198, 199, 1, 0, 0, 0, 199, 200, 5, 62,
		0, 0, 200, 349, 1, 0, 0, 0, 201, 203, 3, 36, 18, 0, 202, 201, 1, 0, 0,
		0, 203, 204, 1, 0, 0, 0, 204, 202, 1, 0, 0, 0, 204, 205, 1, 0, 0, 0, 205,
		206, 1, 0, 0, 0, 206, 208, 5, 83, 0, 0, 207, 209, 3, 76, 38, 0, 208, 207,
		1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 211, 1, 0, 0, 0, 210, 212, 3, 28,
		14, 0, 211, 210, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 213, 1, 0, 0, 0,
		213, 214, 3, 38, 19, 0, 214, 215, 5, 62, 0, 0, 215, 349, 1, 0, 0, 0, 216,
		218, 3, 36, 18, 0, 217, 216, 1, 0, 0, 0, 218, 221, 1, 0, 0, 0, 219, 217,
		1, 0, 0, 0, 219, 220, 1, 0, 0, 0, 220, 222, 1, 0, 0, 0, 221, 219, 1, 0,
		0, 0, 222, 224, 5, 36, 0, 0, 223, 225, 3, 76, 38, 0, 224, 223, 1, 0, 0,
		0, 224, 225, 1, 0, 0, 0, 225, 227, 1, 0, 0, 0, 226, 228, 3, 28, 14, 0,
		227, 226, 1, 0, 0, 0, 227, 228, 1, 0, 0, 0, 228, 230, 1, 0, 0, 0, 229,
		231, 3, 38, 19, 0, 230, 229, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231, 232,
		1, 0, 0, 0, 232, 349, 5, 62, 0, 0, 233, 234, 5, 6, 0, 0, 234, 237, 3, 40,
		20, 0, 235, 236, 5, 65, 0, 0, 236, 238, 3, 42, 21, 0, 237, 235, 1, 0, 0,
		0, 237, 238, 1, 0, 0, 0, 238, 239, 1, 0, 0, 0, 239, 240, 5, 62, 0, 0, 240,
		349, 1, 0, 0, 0, 241, 242, 5, 7, 0, 0, 242, 243, 3, 40, 20, 0, 243, 244,
		5, 62, 0, 0, 244, 349, 1, 0, 0, 0, 245, 247, 5, 8, 0, 0, 246, 248, 3, 38,
		19, 0, 247, 246, 1, 0, 0, 0, 247, 248, 1, 0, 0, 0, 248, 249, 1, 0, 0, 0,
		249, 349, 5, 62, 0, 0, 250, 251, 5, 27, 0, 0, 251, 253, 3, 28, 14, 0, 252,
		254, 3, 38, 19, 0, 253, 252, 1, 0, 0, 0, 253, 254, 1, 0, 0, 0, 254, 255,
		1, 0, 0, 0, 255, 256, 5, 62, 0, 0, 256, 349, 1, 0, 0, 0, 257, 259, 5, 15,
		0, 0, 258, 260, 3, 28, 14, 0, 259, 258, 1, 0, 0, 0, 259, 260, 1, 0, 0,
		0, 260, 261, 1, 0, 0, 0, 261, 349, 3, 6, 3, 0, 262, 349, 3, 6, 3, 0, 263,
		264, 5, 9, 0, 0, 264, 265, 5, 56, 0, 0, 265, 266, 3, 64, 32, 0, 266, 267,
		5, 57, 0, 0, 267, 270, 3, 4, 2, 0, 268, 269, 5, 30, 0, 0, 269, 271, 3,
		4, 2, 0, 270, 268, 1, 0, 0, 0, 270, 271, 1, 0, 0, 0, 271, 349, 1, 0, 0,
		0, 272, 273, 5, 35, 0, 0, 273, 274, 3, 30, 15, 0, 274, 275, 5, 83, 0, 0,
		275, 282, 5, 38, 0, 0, 276, 277, 3, 50, 25, 0, 277, 278, 3, 4, 2, 0, 278,
		283, 1, 0, 0, 0, 279, 280, 3, 56, 28, 0, 280, 281, 3, 6, 3, 0, 281, 283,
		1, 0, 0, 0, 282, 276, 1, 0, 0, 0, 282, 279, 1, 0, 0, 0, 283, 349, 1, 0,
		0, 0, 284, 285, 5, 55, 0, 0, 285, 286, 5, 56, 0, 0, 286, 287, 3, 64, 32,
		0, 287, 288, 5, 57, 0, 0, 288, 289, 3, 4, 2, 0, 289, 349, 1, 0, 0, 0, 290,
		291, 5, 51, 0, 0, 291, 292, 5, 56, 0, 0, 292, 293, 3, 64, 32, 0, 293, 294,
		5, 57, 0, 0, 294, 298, 5, 60, 0, 0, 295, 297, 3, 54, 27, 0, 296, 295, 1,
		0, 0, 0, 297, 300, 1, 0, 0, 0, 298, 296, 1, 0, 0, 0, 298, 299, 1, 0, 0,
		0, 299, 301, 1, 0, 0, 0, 300, 298, 1, 0, 0, 0, 301, 302, 5, 61, 0, 0, 302,
		349, 1, 0, 0, 0, 303, 304, 7, 2, 0, 0, 304, 349, 5, 62, 0, 0, 305, 307,
		5, 49, 0, 0, 306, 308, 3, 46, 23, 0, 307, 306, 1, 0, 0, 0, 307, 308, 1,
		0, 0, 0, 308, 309, 1, 0, 0, 0, 309, 349, 5, 62, 0, 0, 310, 311, 5, 26,
		0, 0, 311, 312, 5, 80, 0, 0, 312, 349, 5, 62, 0, 0, 313, 314, 5, 17, 0,
		0, 314, 349, 3, 62, 31, 0, 315, 316, 5, 25, 0, 0, 316, 332, 7, 3, 0, 0,
		317, 329, 5, 56, 0, 0, 318, 323, 3, 58, 29, 0, 319, 320, 5, 63, 0, 0, 320,
		322, 3, 58, 29, 0, 321, 319, 1, 0, 0, 0, 322, 325, 1, 0, 0, 0, 323, 321,
		1, 0, 0, 0, 323, 324, 1, 0, 0, 0, 324, 327, 1, 0, 0, 0, 325, 323, 1, 0,
		0, 0, 326, 328, 5, 63, 0, 0, 327, 326, 1, 0, 0, 0, 327, 328, 1, 0, 0, 0,
		328, 330, 1, 0, 0, 0, 329, 318, 1, 0, 0, 0, 329, 330, 1, 0, 0, 0, 330,
		331, 1, 0, 0, 0, 331, 333, 5, 57, 0, 0, 332, 317, 1, 0, 0, 0, 332, 333,
		1, 0, 0, 0, 333, 334, 1, 0, 0, 0, 334, 337, 3, 60, 30, 0, 335, 336, 5,
		65, 0, 0, 336, 338, 3, 30, 15, 0, 337, 335, 1, 0, 0, 0, 337, 338, 1, 0,
		0, 0, 338, 339, 1, 0, 0, 0, 339, 340, 3, 62, 31, 0, 340, 349, 1, 0, 0,
		0, 341, 343, 3, 72, 36, 0, 342, 344, 3, 66, 33, 0, 343, 342, 1, 0, 0, 0,
		343, 344, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 346, 5, 62, 0, 0, 346,
		349, 1, 0, 0, 0, 347, 349, 5, 62, 0, 0, 348, 99, 1, 0, 0, 0, 348, 102,
		1, 0, 0, 0, 348, 105, 1, 0, 0, 0, 348, 106, 1, 0, 0, 0, 348, 108, 1, 0,
		0, 0, 348, 116, 1, 0, 0, 0, 348, 123, 1, 0, 0, 0, 348, 128, 1, 0, 0, 0,
		348, 132, 1, 0, 0, 0, 348, 135, 1, 0, 0, 0, 348, 141, 1, 0, 0, 0, 348,
		145, 1, 0, 0, 0, 348, 149, 1, 0, 0, 0, 348, 171, 1, 0, 0, 0, 348, 193,
		1, 0, 0, 0, 348, 202, 1, 0, 0, 0, 348, 219, 1, 0, 0, 0, 348, 233, 1, 0,
		0, 0, 348, 241, 1, 0, 0, 0, 348, 245, 1, 0, 0, 0, 348, 250, 1, 0, 0, 0,
		348, 257, 1, 0, 0, 0, 348, 262, 1, 0, 0, 0, 348, 263, 1, 0, 0, 0, 348,
		272, 1, 0, 0, 0, 348, 284, 1, 0, 0, 0, 348, 290, 1, 0, 0, 0, 348, 303,
		1, 0, 0, 0, 348, 305, 1, 0, 0, 0, 348, 310, 1, 0, 0, 0, 348, 313, 1, 0,
		0, 0, 348, 315, 1, 0, 0, 0, 348, 341, 1, 0, 0, 0, 348, 347, 1, 0, 0, 0,
		349, 5, 1, 0, 0, 0, 350, 354, 5, 60, 0, 0, 351, 353, 3, 4, 2, 0, 352, 351,
		1, 0, 0, 0, 353, 356, 1, 0, 0, 0, 354, 352, 1, 0, 0, 0, 354, 355, 1, 0,
		0, 0, 355, 357, 1, 0, 0, 0, 356, 354, 1, 0, 0, 0, 357, 358, 5, 61, 0, 0,
		358, 7, 1, 0, 0, 0, 359, 360, 7, 4, 0, 0, 360, 362, 5, 83, 0, 0, 361, 363,
		3, 28, 14, 0, 362, 361, 1, 0, 0, 0, 362, 363, 1, 0, 0, 0, 363, 9, 1, 0,
		0, 0, 364, 370, 5, 83, 0, 0, 365, 367, 5, 56, 0, 0, 366, 368, 3, 12, 6,
		0, 367, 366, 1, 0, 0, 0, 367, 368, 1, 0, 0, 0, 368, 369, 1, 0, 0, 0, 369,
		371, 5, 57, 0, 0, 370, 365, 1, 0, 0, 0, 370, 371, 1, 0, 0, 0, 371, 372,
		1, 0, 0, 0, 372, 373, 3, 12, 6, 0, 373, 11, 1, 0, 0, 0, 374, 379, 5, 83,
		0, 0, 375, 376, 5, 63, 0, 0, 376, 378, 5, 83, 0, 0, 377, 375, 1, 0, 0,
		0, 378, 381, 1, 0, 0, 0, 379, 377, 1, 0, 0, 0, 379, 380, 1, 0, 0, 0, 380,
		383, 1, 0, 0, 0, 381, 379, 1, 0, 0, 0, 382, 384, 5, 63, 0, 0, 383, 382,
		1, 0, 0, 0, 383, 384, 1, 0, 0, 0, 384, 13, 1, 0, 0, 0, 385, 389, 3, 30,
		15, 0, 386, 389, 3, 26, 13, 0, 387, 389, 3, 34, 17, 0, 388, 385, 1, 0,
		0, 0, 388, 386, 1, 0, 0, 0, 388, 387, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0,
		390, 391, 5, 83, 0, 0, 391, 394, 1, 0, 0, 0, 392, 394, 3, 8, 4, 0, 393,
		388, 1, 0, 0, 0, 393, 392, 1, 0, 0, 0, 394, 15, 1, 0, 0, 0, 395, 402, 3,
		30, 15, 0, 396, 402, 3, 34, 17, 0, 397, 399, 5, 4, 0, 0, 398, 400, 3, 28,
		14, 0, 399, 398, 1, 0, 0, 0, 399, 400, 1, 0, 0, 0, 400, 402, 1, 0, 0, 0,
		401, 395, 1, 0, 0, 0, 401, 396, 1, 0, 0, 0, 401, 397, 1, 0, 0, 0, 402,
		17, 1, 0, 0, 0, 403, 406, 3, 20, 10, 0, 404, 406, 3, 46, 23, 0, 405, 403,
		1, 0, 0, 0, 405, 404, 1, 0, 0, 0, 406, 19, 1, 0, 0, 0, 407, 419, 5, 60,
		0, 0, 408, 413, 3, 22, 11, 0, 409, 410, 5, 63, 0, 0, 410, 412, 3, 22, 11,
		0, 411, 409, 1, 0, 0, 0, 412, 415, 1, 0, 0, 0, 413, 411, 1, 0, 0, 0, 413,
		414, 1, 0, 0, 0, 414, 417, 1, 0, 0, 0, 415, 413, 1, 0, 0, 0, 416, 418,
		5, 63, 0, 0, 417, 416, 1, 0, 0, 0, 417, 418, 1, 0, 0, 0, 418, 420, 1, 0,
		0, 0, 419, 408, 1, 0, 0, 0, 419, 420, 1, 0, 0, 0, 420, 421, 1, 0, 0, 0,
		421, 422, 5, 61, 0, 0, 422, 21, 1, 0, 0, 0, 423, 426, 3, 20, 10, 0, 424,
		426, 3, 64, 32, 0, 425, 423, 1, 0, 0, 0, 425, 424, 1, 0, 0, 0, 426, 23,
		1, 0, 0, 0, 427, 430, 3, 30, 15, 0, 428, 430, 3, 32, 16, 0, 429, 427, 1,
		0, 0, 0, 429, 428, 1, 0, 0, 0, 430, 25, 1, 0, 0, 0, 431, 433, 5, 47, 0,
		0, 432, 434, 3, 28, 14, 0, 433, 432, 1, 0, 0, 0, 433, 434, 1, 0, 0, 0,
		434, 27, 1, 0, 0, 0, 435, 441, 5, 81, 0, 0, 436, 437, 5, 58, 0, 0, 437,
		438, 3, 64, 32, 0, 438, 439, 5, 59, 0, 0, 439, 441, 1, 0, 0, 0, 440, 435,
		1, 0, 0, 0, 440, 436, 1, 0, 0, 0, 441, 29, 1, 0, 0, 0, 442, 444, 7, 5,
		0, 0, 443, 445, 3, 28, 14, 0, 444, 443, 1, 0, 0, 0, 444, 445, 1, 0, 0,
		0, 445, 455, 1, 0, 0, 0, 446, 455, 7, 6, 0, 0, 447, 452, 5, 19, 0, 0, 448,
		449, 5, 58, 0, 0, 449, 450, 3, 30, 15, 0, 450, 451, 5, 59, 0, 0, 451, 453,
		1, 0, 0, 0, 452, 448, 1, 0, 0, 0, 452, 453, 1, 0, 0, 0, 453, 455, 1, 0,
		0, 0, 454, 442, 1, 0, 0, 0, 454, 446, 1, 0, 0, 0, 454, 447, 1, 0, 0, 0,
		455, 31, 1, 0, 0, 0, 456, 457, 5, 12, 0, 0, 457, 458, 5, 58, 0, 0, 458,
		459, 3, 30, 15, 0, 459, 460, 5, 63, 0, 0, 460, 461, 3, 78, 39, 0, 461,
		462, 5, 59, 0, 0, 462, 33, 1, 0, 0, 0, 463, 464, 7, 7, 0, 0, 464, 465,
		5, 12, 0, 0, 465, 466, 5, 58, 0, 0, 466, 467, 3, 30, 15, 0, 467, 472, 5,
		63, 0, 0, 468, 473, 3, 78, 39, 0, 469, 470, 5, 67, 0, 0, 470, 471, 5, 68,
		0, 0, 471, 473, 3, 64, 32, 0, 472, 468, 1, 0, 0, 0, 472, 469, 1, 0, 0,
		0, 473, 474, 1, 0, 0, 0, 474, 475, 5, 59, 0, 0, 475, 35, 1, 0, 0, 0, 476,
		490, 5, 41, 0, 0, 477, 478, 5, 46, 0, 0, 478, 479, 5, 56, 0, 0, 479, 480,
		3, 64, 32, 0, 480, 481, 5, 57, 0, 0, 481, 490, 1, 0, 0, 0, 482, 487, 7,
		8, 0, 0, 483, 484, 5, 56, 0, 0, 484, 485, 3, 64, 32, 0, 485, 486, 5, 57,
		0, 0, 486, 488, 1, 0, 0, 0, 487, 483, 1, 0, 0, 0, 487, 488, 1, 0, 0, 0,
		488, 490, 1, 0, 0, 0, 489, 476, 1, 0, 0, 0, 489, 477, 1, 0, 0, 0, 489,
		482, 1, 0, 0, 0, 490, 491, 1, 0, 0, 0, 491, 492, 5, 66, 0, 0, 492, 37,
		1, 0, 0, 0, 493, 498, 3, 40, 20, 0, 494, 495, 5, 63, 0, 0, 495, 497, 3,
		40, 20, 0, 496, 494, 1, 0, 0, 0, 497, 500, 1, 0, 0, 0, 498, 496, 1, 0,
		0, 0, 498, 499, 1, 0, 0, 0, 499, 502, 1, 0, 0, 0, 500, 498, 1, 0, 0, 0,
		501, 503, 5, 63, 0, 0, 502, 501, 1, 0, 0, 0, 502, 503, 1, 0, 0, 0, 503,
		39, 1, 0, 0, 0, 504, 508, 5, 83, 0, 0, 505, 507, 3, 82, 41, 0, 506, 505,
		1, 0, 0, 0, 507, 510, 1, 0, 0, 0, 508, 506, 1, 0, 0, 0, 508, 509, 1, 0,
		0, 0, 509, 513, 1, 0, 0, 0, 510, 508, 1, 0, 0, 0, 511, 513, 5, 82, 0, 0,
		512, 504, 1, 0, 0, 0, 512, 511, 1, 0, 0, 0, 513, 41, 1, 0, 0, 0, 514, 518,
		5, 83, 0, 0, 515, 517, 3, 82, 41, 0, 516, 515, 1, 0, 0, 0, 517, 520, 1,
		0, 0, 0, 518, 516, 1, 0, 0, 0, 518, 519, 1, 0, 0, 0, 519, 43, 1, 0, 0,
		0, 520, 518, 1, 0, 0, 0, 521, 522, 7, 9, 0, 0, 522, 523, 3, 46, 23, 0,
		523, 45, 1, 0, 0, 0, 524, 525, 5, 6, 0, 0, 525, 528, 3, 40, 20, 0, 526,
		528, 3, 48, 24, 0, 527, 524, 1, 0, 0, 0, 527, 526, 1, 0, 0, 0, 528, 47,
		1, 0, 0, 0, 529, 534, 3, 64, 32, 0, 530, 531, 5, 70, 0, 0, 531, 533, 3,
		64, 32, 0, 532, 530, 1, 0, 0, 0, 533, 536, 1, 0, 0, 0, 534, 532, 1, 0,
		0, 0, 534, 535, 1, 0, 0, 0, 535, 49, 1, 0, 0, 0, 536, 534, 1, 0, 0, 0,
		537, 544, 3, 80, 40, 0, 538, 539, 5, 58, 0, 0, 539, 540, 3, 52, 26, 0,
		540, 541, 5, 59, 0, 0, 541, 544, 1, 0, 0, 0, 542, 544, 3, 42, 21, 0, 543,
		537, 1, 0, 0, 0, 543, 538, 1, 0, 0, 0, 543, 542, 1, 0, 0, 0, 544, 51, 1,
		0, 0, 0, 545, 547, 3, 64, 32, 0, 546, 545, 1, 0, 0, 0, 546, 547, 1, 0,
		0, 0, 547, 548, 1, 0, 0, 0, 548, 549, 3, 86, 43, 0, 549, 53, 1, 0, 0, 0,
		550, 551, 5, 18, 0, 0, 551, 554, 3, 78, 39, 0, 552, 554, 5, 24, 0, 0, 553,
		550, 1, 0, 0, 0, 553, 552, 1, 0, 0, 0, 554, 555, 1, 0, 0, 0, 555, 556,
		3, 6, 3, 0, 556, 55, 1, 0, 0, 0, 557, 561, 5, 83, 0, 0, 558, 560, 3, 82,
		41, 0, 559, 558, 1, 0, 0, 0, 560, 563, 1, 0, 0, 0, 561, 559, 1, 0, 0, 0,
		561, 562, 1, 0, 0, 0, 562, 564, 1, 0, 0, 0, 563, 561, 1, 0, 0, 0, 564,
		580, 3, 66, 33, 0, 565, 566, 5, 83, 0, 0, 566, 570, 3, 76, 38, 0, 567,
		569, 3, 82, 41, 0, 568, 567, 1, 0, 0, 0, 569, 572, 1, 0, 0, 0, 570, 568,
		1, 0, 0, 0, 570, 571, 1, 0, 0, 0, 571, 575, 1, 0, 0, 0, 572, 570, 1, 0,
		0, 0, 573, 575, 3, 72, 36, 0, 574, 565, 1, 0, 0, 0, 574, 573, 1, 0, 0,
		0, 575, 577, 1, 0, 0, 0, 576, 578, 3, 66, 33, 0, 577, 576, 1, 0, 0, 0,
		577, 578, 1, 0, 0, 0, 578, 580, 1, 0, 0, 0, 579, 557, 1, 0, 0, 0, 579,
		574, 1, 0, 0, 0, 580, 57, 1, 0, 0, 0, 581, 584, 3, 14, 7, 0, 582, 584,
		3, 64, 32, 0, 583, 581, 1, 0, 0, 0, 583, 582, 1, 0, 0, 0, 584, 59, 1, 0,
		0, 0, 585, 590, 7, 10, 0, 0, 586, 587, 5, 63, 0, 0, 587, 589, 7, 10, 0,
		0, 588, 586, 1, 0, 0, 0, 589, 592, 1, 0, 0, 0, 590, 588, 1, 0, 0, 0, 590,
		591, 1, 0, 0, 0, 591, 594, 1, 0, 0, 0, 592, 590, 1, 0, 0, 0, 593, 595,
		5, 63, 0, 0, 594, 593, 1, 0, 0, 0, 594, 595, 1, 0, 0, 0, 595, 61, 1, 0,
		0, 0, 596, 601, 5, 60, 0, 0, 597, 600, 5, 93, 0, 0, 598, 600, 3, 62, 31,
		0, 599, 597, 1, 0, 0, 0, 599, 598, 1, 0, 0, 0, 600, 603, 1, 0, 0, 0, 601,
		599, 1, 0, 0, 0, 601, 602, 1, 0, 0, 0, 602, 604, 1, 0, 0, 0, 603, 601,
		1, 0, 0, 0, 604, 605, 5, 61, 0, 0, 605, 63, 1, 0, 0, 0, 606, 609, 3, 70,
		35, 0, 607, 609, 3, 72, 36, 0, 608, 606, 1, 0, 0, 0, 608, 607, 1, 0, 0,
		0, 609, 611, 1, 0, 0, 0, 610, 612, 3, 66, 33, 0, 611, 610, 1, 0, 0, 0,
		611, 612, 1, 0, 0, 0, 612, 65, 1, 0, 0, 0, 613, 614, 7, 11, 0, 0, 614,
		616, 3, 68, 34, 0, 615, 613, 1, 0, 0, 0, 616, 617, 1, 0, 0, 0, 617, 615,
		1, 0, 0, 0, 617, 618, 1, 0, 0, 0, 618, 67, 1, 0, 0, 0, 619, 622, 3, 70,
		35, 0, 620, 622, 3, 72, 36, 0, 621, 619, 1, 0, 0, 0, 621, 620, 1, 0, 0,
		0, 622, 69, 1, 0, 0, 0, 623, 625, 5, 83, 0, 0, 624, 626, 3, 76, 38, 0,
		625, 624, 1, 0, 0, 0, 625, 626, 1, 0, 0, 0, 626, 630, 1, 0, 0, 0, 627,
		629, 3, 82, 41, 0, 628, 627, 1, 0, 0, 0, 629, 632, 1, 0, 0, 0, 630, 628,
		1, 0, 0, 0, 630, 631, 1, 0, 0, 0, 631, 71, 1, 0, 0, 0, 632, 630, 1, 0,
		0, 0, 633, 634, 7, 12, 0, 0, 634, 653, 3, 68, 34, 0, 635, 645, 5, 76, 0,
		0, 636, 645, 5, 77, 0, 0, 637, 645, 5, 78, 0, 0, 638, 645, 5, 79, 0, 0,
		639, 645, 5, 80, 0, 0, 640, 645, 5, 52, 0, 0, 641, 645, 5, 33, 0, 0, 642,
		645, 5, 82, 0, 0, 643, 645, 3, 74, 37, 0, 644, 635, 1, 0, 0, 0, 644, 636,
		1, 0, 0, 0, 644, 637, 1, 0, 0, 0, 644, 638, 1, 0, 0, 0, 644, 639, 1, 0,
		0, 0, 644, 640, 1, 0, 0, 0, 644, 641, 1, 0, 0, 0, 644, 642, 1, 0, 0, 0,
		644, 643, 1, 0, 0, 0, 645, 649, 1, 0, 0, 0, 646, 648, 3, 82, 41, 0, 647,
		646, 1, 0, 0, 0, 648, 651, 1, 0, 0, 0, 649, 647, 1, 0, 0, 0, 649, 650,
		1, 0, 0, 0, 650, 653, 1, 0, 0, 0, 651, 649, 1, 0, 0, 0, 652, 633, 1, 0,
		0, 0, 652, 644, 1, 0, 0, 0, 653, 73, 1, 0, 0, 0, 654, 655, 5, 56, 0, 0,
		655, 656, 3, 64, 32, 0, 656, 657, 5, 57, 0, 0, 657, 671, 1, 0, 0, 0, 658,
		659, 3, 24, 12, 0, 659, 660, 5, 56, 0, 0, 660, 661, 3, 64, 32, 0, 661,
		662, 5, 57, 0, 0, 662, 671, 1, 0, 0, 0, 663, 664, 5, 46, 0, 0, 664, 671,
		3, 76, 38, 0, 665, 666, 5, 29, 0, 0, 666, 667, 5, 56, 0, 0, 667, 668, 3,
		6, 3, 0, 668, 669, 5, 57, 0, 0, 669, 671, 1, 0, 0, 0, 670, 654, 1, 0, 0,
		0, 670, 658, 1, 0, 0, 0, 670, 663, 1, 0, 0, 0, 670, 665, 1, 0, 0, 0, 671,
		75, 1, 0, 0, 0, 672, 684, 5, 56, 0, 0, 673, 678, 3, 64, 32, 0, 674, 675,
		5, 63, 0, 0, 675, 677, 3, 64, 32, 0, 676, 674, 1, 0, 0, 0, 677, 680, 1,
		0, 0, 0, 678, 676, 1, 0, 0, 0, 678, 679, 1, 0, 0, 0, 679, 682, 1, 0, 0,
		0, 680, 678, 1, 0, 0, 0, 681, 683, 5, 63, 0, 0, 682, 681, 1, 0, 0, 0, 682,
		683, 1, 0, 0, 0, 683, 685, 1, 0, 0, 0, 684, 673, 1, 0, 0, 0, 684, 685,
		1, 0, 0, 0, 685, 686, 1, 0, 0, 0, 686, 687, 5, 57, 0, 0, 687, 77, 1, 0,
		0, 0, 688, 693, 3, 64, 32, 0, 689, 690, 5, 63, 0, 0, 690, 692, 3, 64, 32,
		0, 691, 689, 1, 0, 0, 0, 692, 695, 1, 0, 0, 0, 693, 691, 1, 0, 0, 0, 693,
		694, 1, 0, 0, 0, 694, 697, 1, 0, 0, 0, 695, 693, 1, 0, 0, 0, 696, 698,
		5, 63, 0, 0, 697, 696, 1, 0, 0, 0, 697, 698, 1, 0, 0, 0, 698, 79, 1, 0,
		0, 0, 699, 700, 5, 60, 0, 0, 700, 701, 3, 78, 39, 0, 701, 702, 5, 61, 0,
		0, 702, 81, 1, 0, 0, 0, 703, 722, 5, 81, 0, 0, 704, 717, 5, 58, 0, 0, 705,
		718, 3, 80, 40, 0, 706, 711, 3, 84, 42, 0, 707, 708, 5, 63, 0, 0, 708,
		710, 3, 84, 42, 0, 709, 707, 1, 0, 0, 0, 710, 713, 1, 0, 0, 0, 711, 709,
		1, 0, 0, 0, 711, 712, 1, 0, 0, 0, 712, 715, 1, 0, 0, 0, 713, 711, 1, 0,
		0, 0, 714, 716, 5, 63, 0, 0, 715, 714, 1, 0, 0, 0, 715, 716, 1, 0, 0, 0,
		716, 718, 1, 0, 0, 0, 717, 705, 1, 0, 0, 0, 717, 706, 1, 0, 0, 0, 718,
		719, 1, 0, 0, 0, 719, 720, 5, 59, 0, 0, 720, 722, 1, 0, 0, 0, 721, 703,
		1, 0, 0, 0, 721, 704, 1, 0, 0, 0, 722, 83, 1, 0, 0, 0, 723, 725, 3, 64,
		32, 0, 724, 726, 3, 86, 43, 0, 725, 724, 1, 0, 0, 0, 725, 726, 1, 0, 0,
		0, 726, 729, 1, 0, 0, 0, 727, 729, 3, 86, 43, 0, 728, 723, 1, 0, 0, 0,
		728, 727, 1, 0, 0, 0, 729, 85, 1, 0, 0, 0, 730, 732, 5, 64, 0, 0, 731,
		733, 3, 64, 32, 0, 732, 731, 1, 0, 0, 0, 732, 733, 1, 0, 0, 0, 733, 736,
		1, 0, 0, 0, 734, 735, 5, 64, 0, 0, 735, 737, 3, 64, 32, 0, 736, 734, 1,
		0, 0, 0, 736, 737, 1, 0, 0, 0, 737, 87, 1, 0, 0, 0, 100, 91, 112, 157,
		161, 163, 168, 179, 183, 185, 190, 197, 204, 208, 211, 219, 224, 227, 230,
		237, 247, 253, 259, 270, 282, 298, 307, 323, 327, 329, 332, 337, 343, 348,
		354, 362, 367, 370, 379, 383, 388, 393, 399, 401, 405, 413, 417, 419, 425,
		429, 433, 440, 444, 452, 454, 472, 487, 489, 498, 502, 508, 512, 518, 527,
		534, 543, 546, 553, 561, 570, 574, 577, 579, 583, 590, 594, 599, 601, 608,
		611, 617, 621, 625, 630, 644, 649, 652, 670, 678, 682, 684, 693, 697, 711,
		715, 717, 721, 725, 728, 732, 736,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// QasmParserInit initializes any static state used to implement QasmParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewQasmParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func QasmParserInit() {
	staticData := &QasmParserParserStaticData
	staticData.once.Do(qasmparserParserInit)
}

// NewQasmParser produces a new parser instance for the optional input antlr.TokenStream.
func NewQasmParser(input antlr.TokenStream) *QasmParser {
	QasmParserInit()
	this := new(QasmParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &QasmParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "QasmParser.g4"

	return this
}

// QasmParser tokens.
const (
	QasmParserEOF                = antlr.TokenEOF
	QasmParserOPENQASM           = 1
	QasmParserINCLUDE            = 2
	QasmParserQREG               = 3
	QasmParserCREG               = 4
	QasmParserGATE               = 5
	QasmParserMEASURE            = 6
	QasmParserRESET              = 7
	QasmParserBARRIER            = 8
	QasmParserIF                 = 9
	QasmParserOPAQUE             = 10
	QasmParserANGLE              = 11
	QasmParserARRAY              = 12
	QasmParserBIT                = 13
	QasmParserBOOL               = 14
	QasmParserBOX                = 15
	QasmParserBREAK              = 16
	QasmParserCAL                = 17
	QasmParserCASE               = 18
	QasmParserCOMPLEX            = 19
	QasmParserCONST              = 20
	QasmParserCONTINUE           = 21
	QasmParserCTRL               = 22
	QasmParserDEF                = 23
	QasmParserDEFAULT            = 24
	QasmParserDEFCAL             = 25
	QasmParserDEFCALGRAMMAR      = 26
	QasmParserDELAY              = 27
	QasmParserDURATION           = 28
	QasmParserDURATIONOF         = 29
	QasmParserELSE               = 30
	QasmParserEND                = 31
	QasmParserEXTERN             = 32
	QasmParserFALSE              = 33
	QasmParserFLOAT              = 34
	QasmParserFOR                = 35
	QasmParserGPHASE             = 36
	QasmParserIM                 = 37
	QasmParserIN                 = 38
	QasmParserINPUT              = 39
	QasmParserINT                = 40
	QasmParserINV                = 41
	QasmParserLET                = 42
	QasmParserMUTABLE            = 43
	QasmParserNEGCTRL            = 44
	QasmParserOUTPUT             = 45
	QasmParserPOW                = 46
	QasmParserQUBIT              = 47
	QasmParserREADONLY           = 48
	QasmParserRETURN             = 49
	QasmParserSTRETCH            = 50
	QasmParserSWITCH             = 51
	QasmParserTRUE               = 52
	QasmParserUINT               = 53
	QasmParserVOID               = 54
	QasmParserWHILE              = 55
	QasmParserLPAREN             = 56
	QasmParserRPAREN             = 57
	QasmParserLBRACKET           = 58
	QasmParserRBRACKET           = 59
	QasmParserLBRACE             = 60
	QasmParserRBRACE             = 61
	QasmParserSEMICOLON          = 62
	QasmParserCOMMA              = 63
	QasmParserCOLON              = 64
	QasmParserARROW              = 65
	QasmParserAT                 = 66
	QasmParserDIM                = 67
	QasmParserEQUALS             = 68
	QasmParserMINUS              = 69
	QasmParserCONCATENATE        = 70
	QasmParserPrefixOperator     = 71
	QasmParserCompoundAssignment = 72
	QasmParserInfixOperator      = 73
	QasmParserPragma             = 74
	QasmParserAnnotation         = 75
	QasmParserIntegerLiteral     = 76
	QasmParserFloatLiteral       = 77
	QasmParserImaginaryLiteral   = 78
	QasmParserTimingLiteral      = 79
	QasmParserStringLiteral      = 80
	QasmParserPosition           = 81
	QasmParserHardwareQubit      = 82
	QasmParserIdentifier         = 83
	QasmParserWhitespace         = 84
	QasmParserLineComment        = 85
	QasmParserBlockComment       = 86
	QasmParserUnclosedComment    = 87
	QasmParserUnclosedString     = 88
	QasmParserMalformedNumber    = 89
	QasmParserCurlyString        = 90
	QasmParserLongDash           = 91
	QasmParserStrayCharacter     = 92
	QasmParserCalibrationText    = 93
)

// QasmParser rules.
const (
	QasmParserRULE_program        = 0
	QasmParserRULE_loneValue      = 1
	QasmParserRULE_statement      = 2
	QasmParserRULE_scope          = 3
	QasmParserRULE_register       = 4
	QasmParserRULE_gateSignature  = 5
	QasmParserRULE_names          = 6
	QasmParserRULE_parameter      = 7
	QasmParserRULE_externType     = 8
	QasmParserRULE_initializer    = 9
	QasmParserRULE_arrayLiteral   = 10
	QasmParserRULE_arrayElement   = 11
	QasmParserRULE_classicalType  = 12
	QasmParserRULE_qubitType      = 13
	QasmParserRULE_designator     = 14
	QasmParserRULE_scalarType     = 15
	QasmParserRULE_arrayType      = 16
	QasmParserRULE_arrayReference = 17
	QasmParserRULE_modifier       = 18
	QasmParserRULE_operands       = 19
	QasmParserRULE_operand        = 20
	QasmParserRULE_reference      = 21
	QasmParserRULE_assignment     = 22
	QasmParserRULE_rightSide      = 23
	QasmParserRULE_concatenation  = 24
	QasmParserRULE_loopValues     = 25
	QasmParserRULE_interval       = 26
	QasmParserRULE_switchCase     = 27
	QasmParserRULE_loopExpression = 28
	QasmParserRULE_defcalArgument = 29
	QasmParserRULE_defcalOperands = 30
	QasmParserRULE_calibration    = 31
	QasmParserRULE_expression     = 32
	QasmParserRULE_operations     = 33
	QasmParserRULE_term           = 34
	QasmParserRULE_namedTerm      = 35
	QasmParserRULE_unnamedTerm    = 36
	QasmParserRULE_compound       = 37
	QasmParserRULE_arguments      = 38
	QasmParserRULE_expressions    = 39
	QasmParserRULE_set            = 40
	QasmParserRULE_subscript      = 41
	QasmParserRULE_index          = 42
	QasmParserRULE_intervalEnd    = 43
)

// IProgramContext is an interface to support dynamic dispatch.
type IProgramContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsProgramContext differentiates from other interfaces.
	IsProgramContext()
}

type ProgramContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProgramContext() *ProgramContext {
	var p = new(ProgramContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_program
	return p
}

func InitEmptyProgramContext(p *ProgramContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_program
}

func (*ProgramContext) IsProgramContext() {}

func NewProgramContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProgramContext {
	var p = recycled[ProgramContext](parser, 0)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_program

	return p
}

func (s *ProgramContext) GetParser() antlr.Parser { return s.parser }

func (s *ProgramContext) EOF() antlr.TerminalNode {
	return s.GetToken(QasmParserEOF, 0)
}

func (s *ProgramContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ProgramContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ProgramContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProgramContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Program() (localctx IProgramContext) {
	localctx = NewProgramContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, QasmParserRULE_program)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(91)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&5890417628123234302) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28645) != 0) {
		{
			p.SetState(88)
			p.Statement()
		}

		p.SetState(93)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(94)
		p.Match(QasmParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoneValueContext is an interface to support dynamic dispatch.
type ILoneValueContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IInitializerContext

	// SetValue sets the value rule contexts.
	SetValue(IInitializerContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Initializer() IInitializerContext

	// IsLoneValueContext differentiates from other interfaces.
	IsLoneValueContext()
}

type LoneValueContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IInitializerContext
}

func NewEmptyLoneValueContext() *LoneValueContext {
	var p = new(LoneValueContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loneValue
	return p
}

func InitEmptyLoneValueContext(p *LoneValueContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loneValue
}

func (*LoneValueContext) IsLoneValueContext() {}

func NewLoneValueContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoneValueContext {
	var p = recycled[LoneValueContext](parser, 1)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_loneValue

	return p
}

func (s *LoneValueContext) GetParser() antlr.Parser { return s.parser }

func (s *LoneValueContext) GetValue() IInitializerContext { return s.value }

func (s *LoneValueContext) SetValue(v IInitializerContext) { s.value = v }

func (s *LoneValueContext) EOF() antlr.TerminalNode {
	return s.GetToken(QasmParserEOF, 0)
}

func (s *LoneValueContext) Initializer() IInitializerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInitializerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInitializerContext)
}

func (s *LoneValueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoneValueContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) LoneValue() (localctx ILoneValueContext) {
	localctx = NewLoneValueContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, QasmParserRULE_loneValue)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(96)

		var _x = p.Initializer()

		localctx.(*LoneValueContext).value = _x
	}
	{
		p.SetState(97)
		p.Match(QasmParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = recycled[StatementContext](parser, 2)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type DefContext struct {
	StatementContext
	name       antlr.Token
	_parameter IParameterContext
	parameters []IParameterContext
	result     IScalarTypeContext
	body       IScopeContext
}

func NewDefContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefContext {
	var p = recycled[DefContext](parser, 3)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DefContext) GetName() antlr.Token { return s.name }

func (s *DefContext) SetName(v antlr.Token) { s.name = v }

func (s *DefContext) Get_parameter() IParameterContext { return s._parameter }

func (s *DefContext) GetResult() IScalarTypeContext { return s.result }

func (s *DefContext) GetBody() IScopeContext { return s.body }

func (s *DefContext) Set_parameter(v IParameterContext) { s._parameter = v }

func (s *DefContext) SetResult(v IScalarTypeContext) { s.result = v }

func (s *DefContext) SetBody(v IScopeContext) { s.body = v }

func (s *DefContext) GetParameters() []IParameterContext { return s.parameters }

func (s *DefContext) SetParameters(v []IParameterContext) { s.parameters = v }

func (s *DefContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefContext) DEF() antlr.TerminalNode {
	return s.GetToken(QasmParserDEF, 0)
}

func (s *DefContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *DefContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *DefContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *DefContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *DefContext) ARROW() antlr.TerminalNode {
	return s.GetToken(QasmParserARROW, 0)
}

func (s *DefContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *DefContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *DefContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *DefContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *DefContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

type QuantumDeclarationContext struct {
	StatementContext
	typ  IQubitTypeContext
	name antlr.Token
}

func NewQuantumDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *QuantumDeclarationContext {
	var p = recycled[QuantumDeclarationContext](parser, 4)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *QuantumDeclarationContext) GetName() antlr.Token { return s.name }

func (s *QuantumDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *QuantumDeclarationContext) GetTyp() IQubitTypeContext { return s.typ }

func (s *QuantumDeclarationContext) SetTyp(v IQubitTypeContext) { s.typ = v }

func (s *QuantumDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantumDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *QuantumDeclarationContext) QubitType() IQubitTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQubitTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQubitTypeContext)
}

func (s *QuantumDeclarationContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

type ModifiedGateCallContext struct {
	StatementContext
	_modifier  IModifierContext
	modifiers  []IModifierContext
	name       antlr.Token
	parameters IArgumentsContext
	length     IDesignatorContext
	qubits     IOperandsContext
}

func NewModifiedGateCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ModifiedGateCallContext {
	var p = recycled[ModifiedGateCallContext](parser, 5)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ModifiedGateCallContext) GetName() antlr.Token { return s.name }

func (s *ModifiedGateCallContext) SetName(v antlr.Token) { s.name = v }

func (s *ModifiedGateCallContext) Get_modifier() IModifierContext { return s._modifier }

func (s *ModifiedGateCallContext) GetParameters() IArgumentsContext { return s.parameters }

func (s *ModifiedGateCallContext) GetLength() IDesignatorContext { return s.length }

func (s *ModifiedGateCallContext) GetQubits() IOperandsContext { return s.qubits }

func (s *ModifiedGateCallContext) Set_modifier(v IModifierContext) { s._modifier = v }

func (s *ModifiedGateCallContext) SetParameters(v IArgumentsContext) { s.parameters = v }

func (s *ModifiedGateCallContext) SetLength(v IDesignatorContext) { s.length = v }

func (s *ModifiedGateCallContext) SetQubits(v IOperandsContext) { s.qubits = v }

func (s *ModifiedGateCallContext) GetModifiers() []IModifierContext { return s.modifiers }

func (s *ModifiedGateCallContext) SetModifiers(v []IModifierContext) { s.modifiers = v }

func (s *ModifiedGateCallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModifiedGateCallContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ModifiedGateCallContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ModifiedGateCallContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

func (s *ModifiedGateCallContext) AllModifier() []IModifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModifierContext); ok {
			len++
		}
	}

	tst := make([]IModifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModifierContext); ok {
			tst[i] = t.(IModifierContext)
			i++
		}
	}

	return tst
}

func (s *ModifiedGateCallContext) Modifier(i int) IModifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModifierContext)
}

func (s *ModifiedGateCallContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *ModifiedGateCallContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

type ForContext struct {
	StatementContext
	typ      IScalarTypeContext
	name     antlr.Token
	values   ILoopValuesContext
	body     IStatementContext
	computed ILoopExpressionContext
	block    IScopeContext
}

func NewForContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ForContext {
	var p = recycled[ForContext](parser, 6)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ForContext) GetName() antlr.Token { return s.name }

func (s *ForContext) SetName(v antlr.Token) { s.name = v }

func (s *ForContext) GetTyp() IScalarTypeContext { return s.typ }

func (s *ForContext) GetValues() ILoopValuesContext { return s.values }

func (s *ForContext) GetBody() IStatementContext { return s.body }

func (s *ForContext) GetComputed() ILoopExpressionContext { return s.computed }

func (s *ForContext) GetBlock() IScopeContext { return s.block }

func (s *ForContext) SetTyp(v IScalarTypeContext) { s.typ = v }

func (s *ForContext) SetValues(v ILoopValuesContext) { s.values = v }

func (s *ForContext) SetBody(v IStatementContext) { s.body = v }

func (s *ForContext) SetComputed(v ILoopExpressionContext) { s.computed = v }

func (s *ForContext) SetBlock(v IScopeContext) { s.block = v }

func (s *ForContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForContext) FOR() antlr.TerminalNode {
	return s.GetToken(QasmParserFOR, 0)
}

func (s *ForContext) IN() antlr.TerminalNode {
	return s.GetToken(QasmParserIN, 0)
}

func (s *ForContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ForContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ForContext) LoopValues() ILoopValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoopValuesContext)
}

func (s *ForContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ForContext) LoopExpression() ILoopExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoopExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoopExpressionContext)
}

func (s *ForContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

type MeasureArrowContext struct {
	StatementContext
	qubit  IOperandContext
	target IReferenceContext
}

func NewMeasureArrowContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MeasureArrowContext {
	var p = recycled[MeasureArrowContext](parser, 7)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *MeasureArrowContext) GetQubit() IOperandContext { return s.qubit }

func (s *MeasureArrowContext) GetTarget() IReferenceContext { return s.target }

func (s *MeasureArrowContext) SetQubit(v IOperandContext) { s.qubit = v }

func (s *MeasureArrowContext) SetTarget(v IReferenceContext) { s.target = v }

func (s *MeasureArrowContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MeasureArrowContext) MEASURE() antlr.TerminalNode {
	return s.GetToken(QasmParserMEASURE, 0)
}

func (s *MeasureArrowContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *MeasureArrowContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *MeasureArrowContext) ARROW() antlr.TerminalNode {
	return s.GetToken(QasmParserARROW, 0)
}

func (s *MeasureArrowContext) Reference() IReferenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReferenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReferenceContext)
}

type ExternContext struct {
	StatementContext
	name        antlr.Token
	_externType IExternTypeContext
	parameters  []IExternTypeContext
	result      IScalarTypeContext
}

func NewExternContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExternContext {
	var p = recycled[ExternContext](parser, 8)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ExternContext) GetName() antlr.Token { return s.name }

func (s *ExternContext) SetName(v antlr.Token) { s.name = v }

func (s *ExternContext) Get_externType() IExternTypeContext { return s._externType }

func (s *ExternContext) GetResult() IScalarTypeContext { return s.result }

func (s *ExternContext) Set_externType(v IExternTypeContext) { s._externType = v }

func (s *ExternContext) SetResult(v IScalarTypeContext) { s.result = v }

func (s *ExternContext) GetParameters() []IExternTypeContext { return s.parameters }

func (s *ExternContext) SetParameters(v []IExternTypeContext) { s.parameters = v }

func (s *ExternContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternContext) EXTERN() antlr.TerminalNode {
	return s.GetToken(QasmParserEXTERN, 0)
}

func (s *ExternContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *ExternContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *ExternContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ExternContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ExternContext) ARROW() antlr.TerminalNode {
	return s.GetToken(QasmParserARROW, 0)
}

func (s *ExternContext) AllExternType() []IExternTypeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExternTypeContext); ok {
			len++
		}
	}

	tst := make([]IExternTypeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExternTypeContext); ok {
			tst[i] = t.(IExternTypeContext)
			i++
		}
	}

	return tst
}

func (s *ExternContext) ExternType(i int) IExternTypeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExternTypeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExternTypeContext)
}

func (s *ExternContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ExternContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *ExternContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

type BoxContext struct {
	StatementContext
	length IDesignatorContext
	body   IScopeContext
}

func NewBoxContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BoxContext {
	var p = recycled[BoxContext](parser, 9)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BoxContext) GetLength() IDesignatorContext { return s.length }

func (s *BoxContext) GetBody() IScopeContext { return s.body }

func (s *BoxContext) SetLength(v IDesignatorContext) { s.length = v }

func (s *BoxContext) SetBody(v IScopeContext) { s.body = v }

func (s *BoxContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BoxContext) BOX() antlr.TerminalNode {
	return s.GetToken(QasmParserBOX, 0)
}

func (s *BoxContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *BoxContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

type DefcalContext struct {
	StatementContext
	name            antlr.Token
	_defcalArgument IDefcalArgumentContext
	parameters      []IDefcalArgumentContext
	qubits          IDefcalOperandsContext
	result          IScalarTypeContext
	body            ICalibrationContext
}

func NewDefcalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefcalContext {
	var p = recycled[DefcalContext](parser, 10)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DefcalContext) GetName() antlr.Token { return s.name }

func (s *DefcalContext) SetName(v antlr.Token) { s.name = v }

func (s *DefcalContext) Get_defcalArgument() IDefcalArgumentContext { return s._defcalArgument }

func (s *DefcalContext) GetQubits() IDefcalOperandsContext { return s.qubits }

func (s *DefcalContext) GetResult() IScalarTypeContext { return s.result }

func (s *DefcalContext) GetBody() ICalibrationContext { return s.body }

func (s *DefcalContext) Set_defcalArgument(v IDefcalArgumentContext) { s._defcalArgument = v }

func (s *DefcalContext) SetQubits(v IDefcalOperandsContext) { s.qubits = v }

func (s *DefcalContext) SetResult(v IScalarTypeContext) { s.result = v }

func (s *DefcalContext) SetBody(v ICalibrationContext) { s.body = v }

func (s *DefcalContext) GetParameters() []IDefcalArgumentContext { return s.parameters }

func (s *DefcalContext) SetParameters(v []IDefcalArgumentContext) { s.parameters = v }

func (s *DefcalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefcalContext) DEFCAL() antlr.TerminalNode {
	return s.GetToken(QasmParserDEFCAL, 0)
}

func (s *DefcalContext) DefcalOperands() IDefcalOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefcalOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefcalOperandsContext)
}

func (s *DefcalContext) Calibration() ICalibrationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICalibrationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICalibrationContext)
}

func (s *DefcalContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *DefcalContext) MEASURE() antlr.TerminalNode {
	return s.GetToken(QasmParserMEASURE, 0)
}

func (s *DefcalContext) RESET() antlr.TerminalNode {
	return s.GetToken(QasmParserRESET, 0)
}

func (s *DefcalContext) DELAY() antlr.TerminalNode {
	return s.GetToken(QasmParserDELAY, 0)
}

func (s *DefcalContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *DefcalContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *DefcalContext) ARROW() antlr.TerminalNode {
	return s.GetToken(QasmParserARROW, 0)
}

func (s *DefcalContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *DefcalContext) AllDefcalArgument() []IDefcalArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDefcalArgumentContext); ok {
			len++
		}
	}

	tst := make([]IDefcalArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDefcalArgumentContext); ok {
			tst[i] = t.(IDefcalArgumentContext)
			i++
		}
	}

	return tst
}

func (s *DefcalContext) DefcalArgument(i int) IDefcalArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefcalArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefcalArgumentContext)
}

func (s *DefcalContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *DefcalContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

type WhileContext struct {
	StatementContext
	condition IExpressionContext
	body      IStatementContext
}

func NewWhileContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *WhileContext {
	var p = recycled[WhileContext](parser, 11)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *WhileContext) GetCondition() IExpressionContext { return s.condition }

func (s *WhileContext) GetBody() IStatementContext { return s.body }

func (s *WhileContext) SetCondition(v IExpressionContext) { s.condition = v }

func (s *WhileContext) SetBody(v IStatementContext) { s.body = v }

func (s *WhileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WhileContext) WHILE() antlr.TerminalNode {
	return s.GetToken(QasmParserWHILE, 0)
}

func (s *WhileContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *WhileContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *WhileContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *WhileContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

type AnnotatedContext struct {
	StatementContext
	body IStatementContext
}

func NewAnnotatedContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AnnotatedContext {
	var p = recycled[AnnotatedContext](parser, 12)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *AnnotatedContext) GetBody() IStatementContext { return s.body }

func (s *AnnotatedContext) SetBody(v IStatementContext) { s.body = v }

func (s *AnnotatedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AnnotatedContext) Annotation() antlr.TerminalNode {
	return s.GetToken(QasmParserAnnotation, 0)
}

func (s *AnnotatedContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

type SwitchContext struct {
	StatementContext
	subject     IExpressionContext
	_switchCase ISwitchCaseContext
	cases       []ISwitchCaseContext
}

func NewSwitchContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SwitchContext {
	var p = recycled[SwitchContext](parser, 13)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *SwitchContext) GetSubject() IExpressionContext { return s.subject }

func (s *SwitchContext) Get_switchCase() ISwitchCaseContext { return s._switchCase }

func (s *SwitchContext) SetSubject(v IExpressionContext) { s.subject = v }

func (s *SwitchContext) Set_switchCase(v ISwitchCaseContext) { s._switchCase = v }

func (s *SwitchContext) GetCases() []ISwitchCaseContext { return s.cases }

func (s *SwitchContext) SetCases(v []ISwitchCaseContext) { s.cases = v }

func (s *SwitchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SwitchContext) SWITCH() antlr.TerminalNode {
	return s.GetToken(QasmParserSWITCH, 0)
}

func (s *SwitchContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *SwitchContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *SwitchContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACE, 0)
}

func (s *SwitchContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACE, 0)
}

func (s *SwitchContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SwitchContext) AllSwitchCase() []ISwitchCaseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISwitchCaseContext); ok {
			len++
		}
	}

	tst := make([]ISwitchCaseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISwitchCaseContext); ok {
			tst[i] = t.(ISwitchCaseContext)
			i++
		}
	}

	return tst
}

func (s *SwitchContext) SwitchCase(i int) ISwitchCaseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISwitchCaseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISwitchCaseContext)
}

type CalContext struct {
	StatementContext
	body ICalibrationContext
}

func NewCalContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CalContext {
	var p = recycled[CalContext](parser, 14)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *CalContext) GetBody() ICalibrationContext { return s.body }

func (s *CalContext) SetBody(v ICalibrationContext) { s.body = v }

func (s *CalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CalContext) CAL() antlr.TerminalNode {
	return s.GetToken(QasmParserCAL, 0)
}

func (s *CalContext) Calibration() ICalibrationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICalibrationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICalibrationContext)
}

type EmptyContext struct {
	StatementContext
}

func NewEmptyContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EmptyContext {
	var p = recycled[EmptyContext](parser, 15)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *EmptyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EmptyContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

type ClassicalDeclarationContext struct {
	StatementContext
	typ   IClassicalTypeContext
	name  antlr.Token
	value IInitializerContext
}

func NewClassicalDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ClassicalDeclarationContext {
	var p = recycled[ClassicalDeclarationContext](parser, 16)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ClassicalDeclarationContext) GetName() antlr.Token { return s.name }

func (s *ClassicalDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *ClassicalDeclarationContext) GetTyp() IClassicalTypeContext { return s.typ }

func (s *ClassicalDeclarationContext) GetValue() IInitializerContext { return s.value }

func (s *ClassicalDeclarationContext) SetTyp(v IClassicalTypeContext) { s.typ = v }

func (s *ClassicalDeclarationContext) SetValue(v IInitializerContext) { s.value = v }

func (s *ClassicalDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassicalDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ClassicalDeclarationContext) ClassicalType() IClassicalTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassicalTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassicalTypeContext)
}

func (s *ClassicalDeclarationContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ClassicalDeclarationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(QasmParserEQUALS, 0)
}

func (s *ClassicalDeclarationContext) Initializer() IInitializerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInitializerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInitializerContext)
}

type BarrierContext struct {
	StatementContext
	qubits IOperandsContext
}

func NewBarrierContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BarrierContext {
	var p = recycled[BarrierContext](parser, 17)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BarrierContext) GetQubits() IOperandsContext { return s.qubits }

func (s *BarrierContext) SetQubits(v IOperandsContext) { s.qubits = v }

func (s *BarrierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BarrierContext) BARRIER() antlr.TerminalNode {
	return s.GetToken(QasmParserBARRIER, 0)
}

func (s *BarrierContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *BarrierContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

type AliasContext struct {
	StatementContext
	name  antlr.Token
	value IConcatenationContext
}

func NewAliasContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AliasContext {
	var p = recycled[AliasContext](parser, 18)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *AliasContext) GetName() antlr.Token { return s.name }

func (s *AliasContext) SetName(v antlr.Token) { s.name = v }

func (s *AliasContext) GetValue() IConcatenationContext { return s.value }

func (s *AliasContext) SetValue(v IConcatenationContext) { s.value = v }

func (s *AliasContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AliasContext) LET() antlr.TerminalNode {
	return s.GetToken(QasmParserLET, 0)
}

func (s *AliasContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(QasmParserEQUALS, 0)
}

func (s *AliasContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *AliasContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *AliasContext) Concatenation() IConcatenationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConcatenationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConcatenationContext)
}

type BlockContext struct {
	StatementContext
	body IScopeContext
}

func NewBlockContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BlockContext {
	var p = recycled[BlockContext](parser, 19)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *BlockContext) GetBody() IScopeContext { return s.body }

func (s *BlockContext) SetBody(v IScopeContext) { s.body = v }

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

type ExpressionStatementContext struct {
	StatementContext
	head IUnnamedTermContext
	rest IOperationsContext
}

func NewExpressionStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExpressionStatementContext {
	var p = recycled[ExpressionStatementContext](parser, 20)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ExpressionStatementContext) GetHead() IUnnamedTermContext { return s.head }

func (s *ExpressionStatementContext) GetRest() IOperationsContext { return s.rest }

func (s *ExpressionStatementContext) SetHead(v IUnnamedTermContext) { s.head = v }

func (s *ExpressionStatementContext) SetRest(v IOperationsContext) { s.rest = v }

func (s *ExpressionStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionStatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ExpressionStatementContext) UnnamedTerm() IUnnamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnnamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnnamedTermContext)
}

func (s *ExpressionStatementContext) Operations() IOperationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationsContext)
}

type IfContext struct {
	StatementContext
	condition IExpressionContext
	then      IStatementContext
	otherwise IStatementContext
}

func NewIfContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IfContext {
	var p = recycled[IfContext](parser, 21)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *IfContext) GetCondition() IExpressionContext { return s.condition }

func (s *IfContext) GetThen() IStatementContext { return s.then }

func (s *IfContext) GetOtherwise() IStatementContext { return s.otherwise }

func (s *IfContext) SetCondition(v IExpressionContext) { s.condition = v }

func (s *IfContext) SetThen(v IStatementContext) { s.then = v }

func (s *IfContext) SetOtherwise(v IStatementContext) { s.otherwise = v }

func (s *IfContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfContext) IF() antlr.TerminalNode {
	return s.GetToken(QasmParserIF, 0)
}

func (s *IfContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *IfContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *IfContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IfContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *IfContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *IfContext) ELSE() antlr.TerminalNode {
	return s.GetToken(QasmParserELSE, 0)
}

type JumpContext struct {
	StatementContext
}

func NewJumpContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *JumpContext {
	var p = recycled[JumpContext](parser, 22)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *JumpContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *JumpContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *JumpContext) BREAK() antlr.TerminalNode {
	return s.GetToken(QasmParserBREAK, 0)
}

func (s *JumpContext) CONTINUE() antlr.TerminalNode {
	return s.GetToken(QasmParserCONTINUE, 0)
}

func (s *JumpContext) END() antlr.TerminalNode {
	return s.GetToken(QasmParserEND, 0)
}

type IncludeContext struct {
	StatementContext
	path antlr.Token
}

func NewIncludeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IncludeContext {
	var p = recycled[IncludeContext](parser, 23)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *IncludeContext) GetPath() antlr.Token { return s.path }

func (s *IncludeContext) SetPath(v antlr.Token) { s.path = v }

func (s *IncludeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeContext) INCLUDE() antlr.TerminalNode {
	return s.GetToken(QasmParserINCLUDE, 0)
}

func (s *IncludeContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *IncludeContext) StringLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserStringLiteral, 0)
}

type ConstDeclarationContext struct {
	StatementContext
	typ   IClassicalTypeContext
	name  antlr.Token
	value IInitializerContext
}

func NewConstDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstDeclarationContext {
	var p = recycled[ConstDeclarationContext](parser, 24)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ConstDeclarationContext) GetName() antlr.Token { return s.name }

func (s *ConstDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *ConstDeclarationContext) GetTyp() IClassicalTypeContext { return s.typ }

func (s *ConstDeclarationContext) GetValue() IInitializerContext { return s.value }

func (s *ConstDeclarationContext) SetTyp(v IClassicalTypeContext) { s.typ = v }

func (s *ConstDeclarationContext) SetValue(v IInitializerContext) { s.value = v }

func (s *ConstDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstDeclarationContext) CONST() antlr.TerminalNode {
	return s.GetToken(QasmParserCONST, 0)
}

func (s *ConstDeclarationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(QasmParserEQUALS, 0)
}

func (s *ConstDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ConstDeclarationContext) ClassicalType() IClassicalTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassicalTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassicalTypeContext)
}

func (s *ConstDeclarationContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ConstDeclarationContext) Initializer() IInitializerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInitializerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInitializerContext)
}

type OpaqueContext struct {
	StatementContext
	head IGateSignatureContext
}

func NewOpaqueContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OpaqueContext {
	var p = recycled[OpaqueContext](parser, 25)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *OpaqueContext) GetHead() IGateSignatureContext { return s.head }

func (s *OpaqueContext) SetHead(v IGateSignatureContext) { s.head = v }

func (s *OpaqueContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OpaqueContext) OPAQUE() antlr.TerminalNode {
	return s.GetToken(QasmParserOPAQUE, 0)
}

func (s *OpaqueContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *OpaqueContext) GateSignature() IGateSignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGateSignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGateSignatureContext)
}

type GlobalPhaseContext struct {
	StatementContext
	_modifier  IModifierContext
	modifiers  []IModifierContext
	name       antlr.Token
	parameters IArgumentsContext
	length     IDesignatorContext
	qubits     IOperandsContext
}

func NewGlobalPhaseContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GlobalPhaseContext {
	var p = recycled[GlobalPhaseContext](parser, 26)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *GlobalPhaseContext) GetName() antlr.Token { return s.name }

func (s *GlobalPhaseContext) SetName(v antlr.Token) { s.name = v }

func (s *GlobalPhaseContext) Get_modifier() IModifierContext { return s._modifier }

func (s *GlobalPhaseContext) GetParameters() IArgumentsContext { return s.parameters }

func (s *GlobalPhaseContext) GetLength() IDesignatorContext { return s.length }

func (s *GlobalPhaseContext) GetQubits() IOperandsContext { return s.qubits }

func (s *GlobalPhaseContext) Set_modifier(v IModifierContext) { s._modifier = v }

func (s *GlobalPhaseContext) SetParameters(v IArgumentsContext) { s.parameters = v }

func (s *GlobalPhaseContext) SetLength(v IDesignatorContext) { s.length = v }

func (s *GlobalPhaseContext) SetQubits(v IOperandsContext) { s.qubits = v }

func (s *GlobalPhaseContext) GetModifiers() []IModifierContext { return s.modifiers }

func (s *GlobalPhaseContext) SetModifiers(v []IModifierContext) { s.modifiers = v }

func (s *GlobalPhaseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GlobalPhaseContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *GlobalPhaseContext) GPHASE() antlr.TerminalNode {
	return s.GetToken(QasmParserGPHASE, 0)
}

func (s *GlobalPhaseContext) AllModifier() []IModifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IModifierContext); ok {
			len++
		}
	}

	tst := make([]IModifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IModifierContext); ok {
			tst[i] = t.(IModifierContext)
			i++
		}
	}

	return tst
}

func (s *GlobalPhaseContext) Modifier(i int) IModifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IModifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IModifierContext)
}

func (s *GlobalPhaseContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *GlobalPhaseContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *GlobalPhaseContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

type CalibrationGrammarContext struct {
	StatementContext
	name antlr.Token
}

func NewCalibrationGrammarContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CalibrationGrammarContext {
	var p = recycled[CalibrationGrammarContext](parser, 27)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *CalibrationGrammarContext) GetName() antlr.Token { return s.name }

func (s *CalibrationGrammarContext) SetName(v antlr.Token) { s.name = v }

func (s *CalibrationGrammarContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CalibrationGrammarContext) DEFCALGRAMMAR() antlr.TerminalNode {
	return s.GetToken(QasmParserDEFCALGRAMMAR, 0)
}

func (s *CalibrationGrammarContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *CalibrationGrammarContext) StringLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserStringLiteral, 0)
}

type VersionContext struct {
	StatementContext
	number antlr.Token
}

func NewVersionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *VersionContext {
	var p = recycled[VersionContext](parser, 28)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *VersionContext) GetNumber() antlr.Token { return s.number }

func (s *VersionContext) SetNumber(v antlr.Token) { s.number = v }

func (s *VersionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VersionContext) OPENQASM() antlr.TerminalNode {
	return s.GetToken(QasmParserOPENQASM, 0)
}

func (s *VersionContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *VersionContext) IntegerLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserIntegerLiteral, 0)
}

func (s *VersionContext) FloatLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserFloatLiteral, 0)
}

type PragmaContext struct {
	StatementContext
}

func NewPragmaContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PragmaContext {
	var p = recycled[PragmaContext](parser, 29)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *PragmaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PragmaContext) Pragma() antlr.TerminalNode {
	return s.GetToken(QasmParserPragma, 0)
}

type RegisterDeclarationContext struct {
	StatementContext
	declared IRegisterContext
}

func NewRegisterDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RegisterDeclarationContext {
	var p = recycled[RegisterDeclarationContext](parser, 30)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *RegisterDeclarationContext) GetDeclared() IRegisterContext { return s.declared }

func (s *RegisterDeclarationContext) SetDeclared(v IRegisterContext) { s.declared = v }

func (s *RegisterDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RegisterDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *RegisterDeclarationContext) Register() IRegisterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRegisterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRegisterContext)
}

type IoDeclarationContext struct {
	StatementContext
	typ  IClassicalTypeContext
	name antlr.Token
}

func NewIoDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IoDeclarationContext {
	var p = recycled[IoDeclarationContext](parser, 31)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *IoDeclarationContext) GetName() antlr.Token { return s.name }

func (s *IoDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *IoDeclarationContext) GetTyp() IClassicalTypeContext { return s.typ }

func (s *IoDeclarationContext) SetTyp(v IClassicalTypeContext) { s.typ = v }

func (s *IoDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IoDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *IoDeclarationContext) INPUT() antlr.TerminalNode {
	return s.GetToken(QasmParserINPUT, 0)
}

func (s *IoDeclarationContext) OUTPUT() antlr.TerminalNode {
	return s.GetToken(QasmParserOUTPUT, 0)
}

func (s *IoDeclarationContext) ClassicalType() IClassicalTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassicalTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassicalTypeContext)
}

func (s *IoDeclarationContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

type DelayContext struct {
	StatementContext
	length IDesignatorContext
	qubits IOperandsContext
}

func NewDelayContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DelayContext {
	var p = recycled[DelayContext](parser, 32)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DelayContext) GetLength() IDesignatorContext { return s.length }

func (s *DelayContext) GetQubits() IOperandsContext { return s.qubits }

func (s *DelayContext) SetLength(v IDesignatorContext) { s.length = v }

func (s *DelayContext) SetQubits(v IOperandsContext) { s.qubits = v }

func (s *DelayContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DelayContext) DELAY() antlr.TerminalNode {
	return s.GetToken(QasmParserDELAY, 0)
}

func (s *DelayContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *DelayContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *DelayContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

type InstructionContext struct {
	StatementContext
	head   INamedTermContext
	qubits IOperandsContext
	change IAssignmentContext
	rest   IOperationsContext
}

func NewInstructionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *InstructionContext {
	var p = recycled[InstructionContext](parser, 33)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *InstructionContext) GetHead() INamedTermContext { return s.head }

func (s *InstructionContext) GetQubits() IOperandsContext { return s.qubits }

func (s *InstructionContext) GetChange() IAssignmentContext { return s.change }

func (s *InstructionContext) GetRest() IOperationsContext { return s.rest }

func (s *InstructionContext) SetHead(v INamedTermContext) { s.head = v }

func (s *InstructionContext) SetQubits(v IOperandsContext) { s.qubits = v }

func (s *InstructionContext) SetChange(v IAssignmentContext) { s.change = v }

func (s *InstructionContext) SetRest(v IOperationsContext) { s.rest = v }

func (s *InstructionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InstructionContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *InstructionContext) NamedTerm() INamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedTermContext)
}

func (s *InstructionContext) Operands() IOperandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandsContext)
}

func (s *InstructionContext) Assignment() IAssignmentContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *InstructionContext) Operations() IOperationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationsContext)
}

type ResetContext struct {
	StatementContext
	qubit IOperandContext
}

func NewResetContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ResetContext {
	var p = recycled[ResetContext](parser, 34)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ResetContext) GetQubit() IOperandContext { return s.qubit }

func (s *ResetContext) SetQubit(v IOperandContext) { s.qubit = v }

func (s *ResetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ResetContext) RESET() antlr.TerminalNode {
	return s.GetToken(QasmParserRESET, 0)
}

func (s *ResetContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ResetContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type GateContext struct {
	StatementContext
	head IGateSignatureContext
	body IScopeContext
}

func NewGateContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GateContext {
	var p = recycled[GateContext](parser, 35)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *GateContext) GetHead() IGateSignatureContext { return s.head }

func (s *GateContext) GetBody() IScopeContext { return s.body }

func (s *GateContext) SetHead(v IGateSignatureContext) { s.head = v }

func (s *GateContext) SetBody(v IScopeContext) { s.body = v }

func (s *GateContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GateContext) GATE() antlr.TerminalNode {
	return s.GetToken(QasmParserGATE, 0)
}

func (s *GateContext) GateSignature() IGateSignatureContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGateSignatureContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGateSignatureContext)
}

func (s *GateContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

type ReturnContext struct {
	StatementContext
	value IRightSideContext
}

func NewReturnContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReturnContext {
	var p = recycled[ReturnContext](parser, 36)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *ReturnContext) GetValue() IRightSideContext { return s.value }

func (s *ReturnContext) SetValue(v IRightSideContext) { s.value = v }

func (s *ReturnContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReturnContext) RETURN() antlr.TerminalNode {
	return s.GetToken(QasmParserRETURN, 0)
}

func (s *ReturnContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(QasmParserSEMICOLON, 0)
}

func (s *ReturnContext) RightSide() IRightSideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRightSideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRightSideContext)
}

func (p *QasmParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, QasmParserRULE_statement)
	var _la int

	var _alt int

	p.SetState(348)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 32, p.GetParserRuleContext()) {
	case 1:
		localctx = NewVersionContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(99)
			p.Match(QasmParserOPENQASM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(100)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*VersionContext).number = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserIntegerLiteral || _la == QasmParserFloatLiteral) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*VersionContext).number = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(101)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 2:
		localctx = NewIncludeContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(102)
			p.Match(QasmParserINCLUDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(103)

			var _m = p.Match(QasmParserStringLiteral)

			localctx.(*IncludeContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(104)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		localctx = NewPragmaContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(105)
			p.Match(QasmParserPragma)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 4:
		localctx = NewAnnotatedContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(106)
			p.Match(QasmParserAnnotation)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(107)

			var _x = p.Statement()

			localctx.(*AnnotatedContext).body = _x
		}

	case 5:
		localctx = NewClassicalDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(108)

			var _x = p.ClassicalType()

			localctx.(*ClassicalDeclarationContext).typ = _x
		}
		{
			p.SetState(109)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ClassicalDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(112)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserEQUALS {
			{
				p.SetState(110)
				p.Match(QasmParserEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(111)

				var _x = p.Initializer()

				localctx.(*ClassicalDeclarationContext).value = _x
			}

		}
		{
			p.SetState(114)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 6:
		localctx = NewConstDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(116)
			p.Match(QasmParserCONST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(117)

			var _x = p.ClassicalType()

			localctx.(*ConstDeclarationContext).typ = _x
		}
		{
			p.SetState(118)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ConstDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(119)
			p.Match(QasmParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(120)

			var _x = p.Initializer()

			localctx.(*ConstDeclarationContext).value = _x
		}
		{
			p.SetState(121)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 7:
		localctx = NewIoDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(123)
			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserINPUT || _la == QasmParserOUTPUT) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(124)

			var _x = p.ClassicalType()

			localctx.(*IoDeclarationContext).typ = _x
		}
		{
			p.SetState(125)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*IoDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(126)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 8:
		localctx = NewQuantumDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(128)

			var _x = p.QubitType()

			localctx.(*QuantumDeclarationContext).typ = _x
		}
		{
			p.SetState(129)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*QuantumDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(130)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 9:
		localctx = NewRegisterDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(132)

			var _x = p.Register()

			localctx.(*RegisterDeclarationContext).declared = _x
		}
		{
			p.SetState(133)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 10:
		localctx = NewAliasContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(135)
			p.Match(QasmParserLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(136)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*AliasContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(137)
			p.Match(QasmParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(138)

			var _x = p.Concatenation()

			localctx.(*AliasContext).value = _x
		}
		{
			p.SetState(139)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 11:
		localctx = NewGateContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(141)
			p.Match(QasmParserGATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(142)

			var _x = p.GateSignature()

			localctx.(*GateContext).head = _x
		}
		{
			p.SetState(143)

			var _x = p.Scope()

			localctx.(*GateContext).body = _x
		}

	case 12:
		localctx = NewOpaqueContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(145)
			p.Match(QasmParserOPAQUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(146)

			var _x = p.GateSignature()

			localctx.(*OpaqueContext).head = _x
		}
		{
			p.SetState(147)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 13:
		localctx = NewDefContext(p, localctx)
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(149)
			p.Match(QasmParserDEF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(150)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*DefContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(163)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&10565224680155160) != 0 {
			{
				p.SetState(152)

				var _x = p.Parameter()

				localctx.(*DefContext)._parameter = _x
			}
			localctx.(*DefContext).parameters = append(localctx.(*DefContext).parameters, localctx.(*DefContext)._parameter)
			p.SetState(157)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 2, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
			for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
				if _alt == 1 {
					{
						p.SetState(153)
						p.Match(QasmParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(154)

						var _x = p.Parameter()

						localctx.(*DefContext)._parameter = _x
					}
					localctx.(*DefContext).parameters = append(localctx.(*DefContext).parameters, localctx.(*DefContext)._parameter)

				}
				p.SetState(159)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 2, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
			}
			p.SetState(161)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == QasmParserCOMMA {
				{
					p.SetState(160)
					p.Match(QasmParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(165)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(168)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserARROW {
			{
				p.SetState(166)
				p.Match(QasmParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(167)

				var _x = p.ScalarType()

				localctx.(*DefContext).result = _x
			}

		}
		{
			p.SetState(170)

			var _x = p.Scope()

			localctx.(*DefContext).body = _x
		}

	case 14:
		localctx = NewExternContext(p, localctx)
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(171)
			p.Match(QasmParserEXTERN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ExternContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(173)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(185)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&10424487191799824) != 0 {
			{
				p.SetState(174)

				var _x = p.ExternType()

				localctx.(*ExternContext)._externType = _x
			}
			localctx.(*ExternContext).parameters = append(localctx.(*ExternContext).parameters, localctx.(*ExternContext)._externType)
			p.SetState(179)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 6, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
			for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
				if _alt == 1 {
					{
						p.SetState(175)
						p.Match(QasmParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(176)

						var _x = p.ExternType()

						localctx.(*ExternContext)._externType = _x
					}
					localctx.(*ExternContext).parameters = append(localctx.(*ExternContext).parameters, localctx.(*ExternContext)._externType)

				}
				p.SetState(181)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 6, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
			}
			p.SetState(183)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == QasmParserCOMMA {
				{
					p.SetState(182)
					p.Match(QasmParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		{
			p.SetState(187)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(190)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserARROW {
			{
				p.SetState(188)
				p.Match(QasmParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(189)

				var _x = p.ScalarType()

				localctx.(*ExternContext).result = _x
			}

		}
		{
			p.SetState(192)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 15:
		localctx = NewInstructionContext(p, localctx)
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(193)

			var _x = p.NamedTerm()

			localctx.(*InstructionContext).head = _x
		}
		p.SetState(197)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case QasmParserHardwareQubit, QasmParserIdentifier:
			{
				p.SetState(194)

				var _x = p.Operands()

				localctx.(*InstructionContext).qubits = _x
			}

		case QasmParserEQUALS, QasmParserCompoundAssignment:
			{
				p.SetState(195)

				var _x = p.Assignment()

				localctx.(*InstructionContext).change = _x
			}

		case QasmParserMINUS, QasmParserInfixOperator:
			{
				p.SetState(196)

				var _x = p.Operations()

				localctx.(*InstructionContext).rest = _x
			}

		case QasmParserSEMICOLON:

		default:
		}
		{
			p.SetState(199)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 16:
		localctx = NewModifiedGateCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 16)
		p.SetState(202)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&90159957671936) != 0) {
			{
				p.SetState(201)

				var _x = p.Modifier()

				localctx.(*ModifiedGateCallContext)._modifier = _x
			}
			localctx.(*ModifiedGateCallContext).modifiers = append(localctx.(*ModifiedGateCallContext).modifiers, localctx.(*ModifiedGateCallContext)._modifier)

			p.SetState(204)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(206)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ModifiedGateCallContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(208)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLPAREN {
			{
				p.SetState(207)

				var _x = p.Arguments()

				localctx.(*ModifiedGateCallContext).parameters = _x
			}

		}
		p.SetState(211)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(210)

				var _x = p.Designator()

				localctx.(*ModifiedGateCallContext).length = _x
			}

		}
		{
			p.SetState(213)

			var _x = p.Operands()

			localctx.(*ModifiedGateCallContext).qubits = _x
		}
		{
			p.SetState(214)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 17:
		localctx = NewGlobalPhaseContext(p, localctx)
		p.EnterOuterAlt(localctx, 17)
		p.SetState(219)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&90159957671936) != 0 {
			{
				p.SetState(216)

				var _x = p.Modifier()

				localctx.(*GlobalPhaseContext)._modifier = _x
			}
			localctx.(*GlobalPhaseContext).modifiers = append(localctx.(*GlobalPhaseContext).modifiers, localctx.(*GlobalPhaseContext)._modifier)

			p.SetState(221)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(222)

			var _m = p.Match(QasmParserGPHASE)

			localctx.(*GlobalPhaseContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(224)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLPAREN {
			{
				p.SetState(223)

				var _x = p.Arguments()

				localctx.(*GlobalPhaseContext).parameters = _x
			}

		}
		p.SetState(227)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(226)

				var _x = p.Designator()

				localctx.(*GlobalPhaseContext).length = _x
			}

		}
		p.SetState(230)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserHardwareQubit || _la == QasmParserIdentifier {
			{
				p.SetState(229)

				var _x = p.Operands()

				localctx.(*GlobalPhaseContext).qubits = _x
			}

		}
		{
			p.SetState(232)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 18:
		localctx = NewMeasureArrowContext(p, localctx)
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(233)
			p.Match(QasmParserMEASURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(234)

			var _x = p.Operand()

			localctx.(*MeasureArrowContext).qubit = _x
		}
		p.SetState(237)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserARROW {
			{
				p.SetState(235)
				p.Match(QasmParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(236)

				var _x = p.Reference()

				localctx.(*MeasureArrowContext).target = _x
			}

		}
		{
			p.SetState(239)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 19:
		localctx = NewResetContext(p, localctx)
		p.EnterOuterAlt(localctx, 19)
		{
			p.SetState(241)
			p.Match(QasmParserRESET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(242)

			var _x = p.Operand()

			localctx.(*ResetContext).qubit = _x
		}
		{
			p.SetState(243)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 20:
		localctx = NewBarrierContext(p, localctx)
		p.EnterOuterAlt(localctx, 20)
		{
			p.SetState(245)
			p.Match(QasmParserBARRIER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(247)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserHardwareQubit || _la == QasmParserIdentifier {
			{
				p.SetState(246)

				var _x = p.Operands()

				localctx.(*BarrierContext).qubits = _x
			}

		}
		{
			p.SetState(249)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 21:
		localctx = NewDelayContext(p, localctx)
		p.EnterOuterAlt(localctx, 21)
		{
			p.SetState(250)
			p.Match(QasmParserDELAY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(251)

			var _x = p.Designator()

			localctx.(*DelayContext).length = _x
		}
		p.SetState(253)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserHardwareQubit || _la == QasmParserIdentifier {
			{
				p.SetState(252)

				var _x = p.Operands()

				localctx.(*DelayContext).qubits = _x
			}

		}
		{
			p.SetState(255)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 22:
		localctx = NewBoxContext(p, localctx)
		p.EnterOuterAlt(localctx, 22)
		{
			p.SetState(257)
			p.Match(QasmParserBOX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(259)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(258)

				var _x = p.Designator()

				localctx.(*BoxContext).length = _x
			}

		}
		{
			p.SetState(261)

			var _x = p.Scope()

			localctx.(*BoxContext).body = _x
		}

	case 23:
		localctx = NewBlockContext(p, localctx)
		p.EnterOuterAlt(localctx, 23)
		{
			p.SetState(262)

			var _x = p.Scope()

			localctx.(*BlockContext).body = _x
		}

	case 24:
		localctx = NewIfContext(p, localctx)
		p.EnterOuterAlt(localctx, 24)
		{
			p.SetState(263)
			p.Match(QasmParserIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(264)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(265)

			var _x = p.Expression()

			localctx.(*IfContext).condition = _x
		}
		{
			p.SetState(266)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(267)

			var _x = p.Statement()

			localctx.(*IfContext).then = _x
		}
		p.SetState(270)
		p.GetErrorHandler().Sync(p)

		if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 22, p.GetParserRuleContext()) == 1 {
			{
				p.SetState(268)
				p.Match(QasmParserELSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(269)

				var _x = p.Statement()

				localctx.(*IfContext).otherwise = _x
			}

		} else if p.HasError() { // JIM
			goto errorExit
		}

	case 25:
		localctx = NewForContext(p, localctx)
		p.EnterOuterAlt(localctx, 25)
		{
			p.SetState(272)
			p.Match(QasmParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)

			var _x = p.ScalarType()

			localctx.(*ForContext).typ = _x
		}
		{
			p.SetState(274)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ForContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(275)
			p.Match(QasmParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(282)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 23, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(276)

				var _x = p.LoopValues()

				localctx.(*ForContext).values = _x
			}
			{
				p.SetState(277)

				var _x = p.Statement()

				localctx.(*ForContext).body = _x
			}

		case 2:
			{
				p.SetState(279)

				var _x = p.LoopExpression()

				localctx.(*ForContext).computed = _x
			}
			{
				p.SetState(280)

				var _x = p.Scope()

				localctx.(*ForContext).block = _x
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

	case 26:
		localctx = NewWhileContext(p, localctx)
		p.EnterOuterAlt(localctx, 26)
		{
			p.SetState(284)
			p.Match(QasmParserWHILE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(285)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(286)

			var _x = p.Expression()

			localctx.(*WhileContext).condition = _x
		}
		{
			p.SetState(287)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(288)

			var _x = p.Statement()

			localctx.(*WhileContext).body = _x
		}

	case 27:
		localctx = NewSwitchContext(p, localctx)
		p.EnterOuterAlt(localctx, 27)
		{
			p.SetState(290)
			p.Match(QasmParserSWITCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(291)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(292)

			var _x = p.Expression()

			localctx.(*SwitchContext).subject = _x
		}
		{
			p.SetState(293)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(294)
			p.Match(QasmParserLBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(298)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == QasmParserCASE || _la == QasmParserDEFAULT {
			{
				p.SetState(295)

				var _x = p.SwitchCase()

				localctx.(*SwitchContext)._switchCase = _x
			}
			localctx.(*SwitchContext).cases = append(localctx.(*SwitchContext).cases, localctx.(*SwitchContext)._switchCase)

			p.SetState(300)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(301)
			p.Match(QasmParserRBRACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 28:
		localctx = NewJumpContext(p, localctx)
		p.EnterOuterAlt(localctx, 28)
		{
			p.SetState(303)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2149646336) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(304)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 29:
		localctx = NewReturnContext(p, localctx)
		p.EnterOuterAlt(localctx, 29)
		{
			p.SetState(305)
			p.Match(QasmParserRETURN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&86765787658352704) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
			{
				p.SetState(306)

				var _x = p.RightSide()

				localctx.(*ReturnContext).value = _x
			}

		}
		{
			p.SetState(309)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 30:
		localctx = NewCalibrationGrammarContext(p, localctx)
		p.EnterOuterAlt(localctx, 30)
		{
			p.SetState(310)
			p.Match(QasmParserDEFCALGRAMMAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(311)

			var _m = p.Match(QasmParserStringLiteral)

			localctx.(*CalibrationGrammarContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(312)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 31:
		localctx = NewCalContext(p, localctx)
		p.EnterOuterAlt(localctx, 31)
		{
			p.SetState(313)
			p.Match(QasmParserCAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(314)

			var _x = p.Calibration()

			localctx.(*CalContext).body = _x
		}

	case 32:
		localctx = NewDefcalContext(p, localctx)
		p.EnterOuterAlt(localctx, 32)
		{
			p.SetState(315)
			p.Match(QasmParserDEFCAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(316)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*DefcalContext).name = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&134217920) != 0) || _la == QasmParserIdentifier) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*DefcalContext).name = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(332)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLPAREN {
			{
				p.SetState(317)
				p.Match(QasmParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(329)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&87196796216440856) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
				{
					p.SetState(318)

					var _x = p.DefcalArgument()

					localctx.(*DefcalContext)._defcalArgument = _x
				}
				localctx.(*DefcalContext).parameters = append(localctx.(*DefcalContext).parameters, localctx.(*DefcalContext)._defcalArgument)
				p.SetState(323)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 26, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
				for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
					if _alt == 1 {
						{
							p.SetState(319)
							p.Match(QasmParserCOMMA)
							if p.HasError() {
								// Recognition error - abort rule
								goto errorExit
							}
						}
						{
							p.SetState(320)

							var _x = p.DefcalArgument()

							localctx.(*DefcalContext)._defcalArgument = _x
						}
						localctx.(*DefcalContext).parameters = append(localctx.(*DefcalContext).parameters, localctx.(*DefcalContext)._defcalArgument)

					}
					p.SetState(325)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 26, p.GetParserRuleContext())
					if p.HasError() {
						goto errorExit
					}
				}
				p.SetState(327)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if _la == QasmParserCOMMA {
					{
						p.SetState(326)
						p.Match(QasmParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}

				}

			}
			{
				p.SetState(331)
				p.Match(QasmParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(334)

			var _x = p.DefcalOperands()

			localctx.(*DefcalContext).qubits = _x
		}
		p.SetState(337)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserARROW {
			{
				p.SetState(335)
				p.Match(QasmParserARROW)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(336)

				var _x = p.ScalarType()

				localctx.(*DefcalContext).result = _x
			}

		}
		{
			p.SetState(339)

			var _x = p.Calibration()

			localctx.(*DefcalContext).body = _x
		}

	case 33:
		localctx = NewExpressionStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 33)
		{
			p.SetState(341)

			var _x = p.UnnamedTerm()

			localctx.(*ExpressionStatementContext).head = _x
		}
		p.SetState(343)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserMINUS || _la == QasmParserInfixOperator {
			{
				p.SetState(342)

				var _x = p.Operations()

				localctx.(*ExpressionStatementContext).rest = _x
			}

		}
		{
			p.SetState(345)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 34:
		localctx = NewEmptyContext(p, localctx)
		p.EnterOuterAlt(localctx, 34)
		{
			p.SetState(347)
			p.Match(QasmParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IScopeContext is an interface to support dynamic dispatch.
type IScopeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_statement returns the _statement rule contexts.
	Get_statement() IStatementContext

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// GetStatements returns the statements rule context list.
	GetStatements() []IStatementContext

	// SetStatements sets the statements rule context list.
	SetStatements([]IStatementContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsScopeContext differentiates from other interfaces.
	IsScopeContext()
}

type ScopeContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_statement IStatementContext
	statements []IStatementContext
}

func NewEmptyScopeContext() *ScopeContext {
	var p = new(ScopeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scope
	return p
}

func InitEmptyScopeContext(p *ScopeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scope
}

func (*ScopeContext) IsScopeContext() {}

func NewScopeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScopeContext {
	var p = recycled[ScopeContext](parser, 37)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_scope

	return p
}

func (s *ScopeContext) GetParser() antlr.Parser { return s.parser }

func (s *ScopeContext) Get_statement() IStatementContext { return s._statement }

func (s *ScopeContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *ScopeContext) GetStatements() []IStatementContext { return s.statements }

func (s *ScopeContext) SetStatements(v []IStatementContext) { s.statements = v }

func (s *ScopeContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACE, 0)
}

func (s *ScopeContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACE, 0)
}

func (s *ScopeContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *ScopeContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *ScopeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Scope() (localctx IScopeContext) {
	localctx = NewScopeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, QasmParserRULE_scope)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(350)
		p.Match(QasmParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(354)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&5890417628123234302) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28645) != 0) {
		{
			p.SetState(351)

			var _x = p.Statement()

			localctx.(*ScopeContext)._statement = _x
		}
		localctx.(*ScopeContext).statements = append(localctx.(*ScopeContext).statements, localctx.(*ScopeContext)._statement)

		p.SetState(356)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(357)
		p.Match(QasmParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRegisterContext is an interface to support dynamic dispatch.
type IRegisterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetSize returns the size rule contexts.
	GetSize() IDesignatorContext

	// SetSize sets the size rule contexts.
	SetSize(IDesignatorContext)

	// Getter signatures
	QREG() antlr.TerminalNode
	CREG() antlr.TerminalNode
	Identifier() antlr.TerminalNode
	Designator() IDesignatorContext

	// IsRegisterContext differentiates from other interfaces.
	IsRegisterContext()
}

type RegisterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	size   IDesignatorContext
}

func NewEmptyRegisterContext() *RegisterContext {
	var p = new(RegisterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_register
	return p
}

func InitEmptyRegisterContext(p *RegisterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_register
}

func (*RegisterContext) IsRegisterContext() {}

func NewRegisterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RegisterContext {
	var p = recycled[RegisterContext](parser, 38)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_register

	return p
}

func (s *RegisterContext) GetParser() antlr.Parser { return s.parser }

func (s *RegisterContext) GetName() antlr.Token { return s.name }

func (s *RegisterContext) SetName(v antlr.Token) { s.name = v }

func (s *RegisterContext) GetSize() IDesignatorContext { return s.size }

func (s *RegisterContext) SetSize(v IDesignatorContext) { s.size = v }

func (s *RegisterContext) QREG() antlr.TerminalNode {
	return s.GetToken(QasmParserQREG, 0)
}

func (s *RegisterContext) CREG() antlr.TerminalNode {
	return s.GetToken(QasmParserCREG, 0)
}

func (s *RegisterContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *RegisterContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *RegisterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RegisterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Register() (localctx IRegisterContext) {
	localctx = NewRegisterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, QasmParserRULE_register)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(359)
		_la = p.GetTokenStream().LA(1)

		if !(_la == QasmParserQREG || _la == QasmParserCREG) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(360)

		var _m = p.Match(QasmParserIdentifier)

		localctx.(*RegisterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(362)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserLBRACKET || _la == QasmParserPosition {
		{
			p.SetState(361)

			var _x = p.Designator()

			localctx.(*RegisterContext).size = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGateSignatureContext is an interface to support dynamic dispatch.
type IGateSignatureContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetParameters returns the parameters rule contexts.
	GetParameters() INamesContext

	// GetQubits returns the qubits rule contexts.
	GetQubits() INamesContext

	// SetParameters sets the parameters rule contexts.
	SetParameters(INamesContext)

	// SetQubits sets the qubits rule contexts.
	SetQubits(INamesContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	AllNames() []INamesContext
	Names(i int) INamesContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode

	// IsGateSignatureContext differentiates from other interfaces.
	IsGateSignatureContext()
}

type GateSignatureContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	name       antlr.Token
	parameters INamesContext
	qubits     INamesContext
}

func NewEmptyGateSignatureContext() *GateSignatureContext {
	var p = new(GateSignatureContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_gateSignature
	return p
}

func InitEmptyGateSignatureContext(p *GateSignatureContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_gateSignature
}

func (*GateSignatureContext) IsGateSignatureContext() {}

func NewGateSignatureContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GateSignatureContext {
	var p = recycled[GateSignatureContext](parser, 39)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_gateSignature

	return p
}

func (s *GateSignatureContext) GetParser() antlr.Parser { return s.parser }

func (s *GateSignatureContext) GetName() antlr.Token { return s.name }

func (s *GateSignatureContext) SetName(v antlr.Token) { s.name = v }

func (s *GateSignatureContext) GetParameters() INamesContext { return s.parameters }

func (s *GateSignatureContext) GetQubits() INamesContext { return s.qubits }

func (s *GateSignatureContext) SetParameters(v INamesContext) { s.parameters = v }

func (s *GateSignatureContext) SetQubits(v INamesContext) { s.qubits = v }

func (s *GateSignatureContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *GateSignatureContext) AllNames() []INamesContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INamesContext); ok {
			len++
		}
	}

	tst := make([]INamesContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INamesContext); ok {
			tst[i] = t.(INamesContext)
			i++
		}
	}

	return tst
}

func (s *GateSignatureContext) Names(i int) INamesContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamesContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamesContext)
}

func (s *GateSignatureContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *GateSignatureContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *GateSignatureContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GateSignatureContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) GateSignature() (localctx IGateSignatureContext) {
	localctx = NewGateSignatureContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, QasmParserRULE_gateSignature)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(364)

		var _m = p.Match(QasmParserIdentifier)

		localctx.(*GateSignatureContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(370)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserLPAREN {
		{
			p.SetState(365)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(367)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserIdentifier {
			{
				p.SetState(366)

				var _x = p.Names()

				localctx.(*GateSignatureContext).parameters = _x
			}

		}
		{
			p.SetState(369)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(372)

		var _x = p.Names()

		localctx.(*GateSignatureContext).qubits = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INamesContext is an interface to support dynamic dispatch.
type INamesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_Identifier returns the _Identifier token.
	Get_Identifier() antlr.Token

	// Set_Identifier sets the _Identifier token.
	Set_Identifier(antlr.Token)

	// GetItems returns the items token list.
	GetItems() []antlr.Token

	// SetItems sets the items token list.
	SetItems([]antlr.Token)

	// Getter signatures
	AllIdentifier() []antlr.TerminalNode
	Identifier(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsNamesContext differentiates from other interfaces.
	IsNamesContext()
}

type NamesContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_Identifier antlr.Token
	items       []antlr.Token
}

func NewEmptyNamesContext() *NamesContext {
	var p = new(NamesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_names
	return p
}

func InitEmptyNamesContext(p *NamesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_names
}

func (*NamesContext) IsNamesContext() {}

func NewNamesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamesContext {
	var p = recycled[NamesContext](parser, 40)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_names

	return p
}

func (s *NamesContext) GetParser() antlr.Parser { return s.parser }

func (s *NamesContext) Get_Identifier() antlr.Token { return s._Identifier }

func (s *NamesContext) Set_Identifier(v antlr.Token) { s._Identifier = v }

func (s *NamesContext) GetItems() []antlr.Token { return s.items }

func (s *NamesContext) SetItems(v []antlr.Token) { s.items = v }

func (s *NamesContext) AllIdentifier() []antlr.TerminalNode {
	return s.GetTokens(QasmParserIdentifier)
}

func (s *NamesContext) Identifier(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, i)
}

func (s *NamesContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *NamesContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *NamesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Names() (localctx INamesContext) {
	localctx = NewNamesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, QasmParserRULE_names)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(374)

		var _m = p.Match(QasmParserIdentifier)

		localctx.(*NamesContext)._Identifier = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*NamesContext).items = append(localctx.(*NamesContext).items, localctx.(*NamesContext)._Identifier)
	p.SetState(379)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(375)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(376)

				var _m = p.Match(QasmParserIdentifier)

				localctx.(*NamesContext)._Identifier = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*NamesContext).items = append(localctx.(*NamesContext).items, localctx.(*NamesContext)._Identifier)

		}
		p.SetState(381)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 37, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(383)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserCOMMA {
		{
			p.SetState(382)
			p.Match(QasmParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetScalar returns the scalar rule contexts.
	GetScalar() IScalarTypeContext

	// GetQubit returns the qubit rule contexts.
	GetQubit() IQubitTypeContext

	// GetArray returns the array rule contexts.
	GetArray() IArrayReferenceContext

	// GetDeclared returns the declared rule contexts.
	GetDeclared() IRegisterContext

	// SetScalar sets the scalar rule contexts.
	SetScalar(IScalarTypeContext)

	// SetQubit sets the qubit rule contexts.
	SetQubit(IQubitTypeContext)

	// SetArray sets the array rule contexts.
	SetArray(IArrayReferenceContext)

	// SetDeclared sets the declared rule contexts.
	SetDeclared(IRegisterContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	ScalarType() IScalarTypeContext
	QubitType() IQubitTypeContext
	ArrayReference() IArrayReferenceContext
	Register() IRegisterContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	scalar   IScalarTypeContext
	qubit    IQubitTypeContext
	array    IArrayReferenceContext
	name     antlr.Token
	declared IRegisterContext
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = recycled[ParameterContext](parser, 41)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) GetName() antlr.Token { return s.name }

func (s *ParameterContext) SetName(v antlr.Token) { s.name = v }

func (s *ParameterContext) GetScalar() IScalarTypeContext { return s.scalar }

func (s *ParameterContext) GetQubit() IQubitTypeContext { return s.qubit }

func (s *ParameterContext) GetArray() IArrayReferenceContext { return s.array }

func (s *ParameterContext) GetDeclared() IRegisterContext { return s.declared }

func (s *ParameterContext) SetScalar(v IScalarTypeContext) { s.scalar = v }

func (s *ParameterContext) SetQubit(v IQubitTypeContext) { s.qubit = v }

func (s *ParameterContext) SetArray(v IArrayReferenceContext) { s.array = v }

func (s *ParameterContext) SetDeclared(v IRegisterContext) { s.declared = v }

func (s *ParameterContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ParameterContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ParameterContext) QubitType() IQubitTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQubitTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQubitTypeContext)
}

func (s *ParameterContext) ArrayReference() IArrayReferenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayReferenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayReferenceContext)
}

func (s *ParameterContext) Register() IRegisterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRegisterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRegisterContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, QasmParserRULE_parameter)
	p.SetState(393)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserFLOAT, QasmParserINT, QasmParserMUTABLE, QasmParserQUBIT, QasmParserREADONLY, QasmParserSTRETCH, QasmParserUINT:
		p.EnterOuterAlt(localctx, 1)
		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserANGLE, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserFLOAT, QasmParserINT, QasmParserSTRETCH, QasmParserUINT:
			{
				p.SetState(385)

				var _x = p.ScalarType()

				localctx.(*ParameterContext).scalar = _x
			}

		case QasmParserQUBIT:
			{
				p.SetState(386)

				var _x = p.QubitType()

				localctx.(*ParameterContext).qubit = _x
			}

		case QasmParserMUTABLE, QasmParserREADONLY:
			{
				p.SetState(387)

				var _x = p.ArrayReference()

				localctx.(*ParameterContext).array = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(390)

			var _m = p.Match(QasmParserIdentifier)

			localctx.(*ParameterContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserQREG, QasmParserCREG:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(392)

			var _x = p.Register()

			localctx.(*ParameterContext).declared = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExternTypeContext is an interface to support dynamic dispatch.
type IExternTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetScalar returns the scalar rule contexts.
	GetScalar() IScalarTypeContext

	// GetArray returns the array rule contexts.
	GetArray() IArrayReferenceContext

	// GetSize returns the size rule contexts.
	GetSize() IDesignatorContext

	// SetScalar sets the scalar rule contexts.
	SetScalar(IScalarTypeContext)

	// SetArray sets the array rule contexts.
	SetArray(IArrayReferenceContext)

	// SetSize sets the size rule contexts.
	SetSize(IDesignatorContext)

	// Getter signatures
	ScalarType() IScalarTypeContext
	ArrayReference() IArrayReferenceContext
	CREG() antlr.TerminalNode
	Designator() IDesignatorContext

	// IsExternTypeContext differentiates from other interfaces.
	IsExternTypeContext()
}

type ExternTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	scalar IScalarTypeContext
	array  IArrayReferenceContext
	size   IDesignatorContext
}

func NewEmptyExternTypeContext() *ExternTypeContext {
	var p = new(ExternTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_externType
	return p
}

func InitEmptyExternTypeContext(p *ExternTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_externType
}

func (*ExternTypeContext) IsExternTypeContext() {}

func NewExternTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExternTypeContext {
	var p = recycled[ExternTypeContext](parser, 42)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_externType

	return p
}

func (s *ExternTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ExternTypeContext) GetScalar() IScalarTypeContext { return s.scalar }

func (s *ExternTypeContext) GetArray() IArrayReferenceContext { return s.array }

func (s *ExternTypeContext) GetSize() IDesignatorContext { return s.size }

func (s *ExternTypeContext) SetScalar(v IScalarTypeContext) { s.scalar = v }

func (s *ExternTypeContext) SetArray(v IArrayReferenceContext) { s.array = v }

func (s *ExternTypeContext) SetSize(v IDesignatorContext) { s.size = v }

func (s *ExternTypeContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ExternTypeContext) ArrayReference() IArrayReferenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayReferenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayReferenceContext)
}

func (s *ExternTypeContext) CREG() antlr.TerminalNode {
	return s.GetToken(QasmParserCREG, 0)
}

func (s *ExternTypeContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *ExternTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ExternType() (localctx IExternTypeContext) {
	localctx = NewExternTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, QasmParserRULE_externType)
	var _la int

	p.SetState(401)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserFLOAT, QasmParserINT, QasmParserSTRETCH, QasmParserUINT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(395)

			var _x = p.ScalarType()

			localctx.(*ExternTypeContext).scalar = _x
		}

	case QasmParserMUTABLE, QasmParserREADONLY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(396)

			var _x = p.ArrayReference()

			localctx.(*ExternTypeContext).array = _x
		}

	case QasmParserCREG:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(397)
			p.Match(QasmParserCREG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(399)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(398)

				var _x = p.Designator()

				localctx.(*ExternTypeContext).size = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IInitializerContext is an interface to support dynamic dispatch.
type IInitializerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetList returns the list rule contexts.
	GetList() IArrayLiteralContext

	// GetValue returns the value rule contexts.
	GetValue() IRightSideContext

	// SetList sets the list rule contexts.
	SetList(IArrayLiteralContext)

	// SetValue sets the value rule contexts.
	SetValue(IRightSideContext)

	// Getter signatures
	ArrayLiteral() IArrayLiteralContext
	RightSide() IRightSideContext

	// IsInitializerContext differentiates from other interfaces.
	IsInitializerContext()
}

type InitializerContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	list   IArrayLiteralContext
	value  IRightSideContext
}

func NewEmptyInitializerContext() *InitializerContext {
	var p = new(InitializerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_initializer
	return p
}

func InitEmptyInitializerContext(p *InitializerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_initializer
}

func (*InitializerContext) IsInitializerContext() {}

func NewInitializerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InitializerContext {
	var p = recycled[InitializerContext](parser, 43)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_initializer

	return p
}

func (s *InitializerContext) GetParser() antlr.Parser { return s.parser }

func (s *InitializerContext) GetList() IArrayLiteralContext { return s.list }

func (s *InitializerContext) GetValue() IRightSideContext { return s.value }

func (s *InitializerContext) SetList(v IArrayLiteralContext) { s.list = v }

func (s *InitializerContext) SetValue(v IRightSideContext) { s.value = v }

func (s *InitializerContext) ArrayLiteral() IArrayLiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayLiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayLiteralContext)
}

func (s *InitializerContext) RightSide() IRightSideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRightSideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRightSideContext)
}

func (s *InitializerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InitializerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Initializer() (localctx IInitializerContext) {
	localctx = NewInitializerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, QasmParserRULE_initializer)
	p.SetState(405)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(403)

			var _x = p.ArrayLiteral()

			localctx.(*InitializerContext).list = _x
		}

	case QasmParserMEASURE, QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(404)

			var _x = p.RightSide()

			localctx.(*InitializerContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArrayLiteralContext is an interface to support dynamic dispatch.
type IArrayLiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_arrayElement returns the _arrayElement rule contexts.
	Get_arrayElement() IArrayElementContext

	// Set_arrayElement sets the _arrayElement rule contexts.
	Set_arrayElement(IArrayElementContext)

	// GetItems returns the items rule context list.
	GetItems() []IArrayElementContext

	// SetItems sets the items rule context list.
	SetItems([]IArrayElementContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllArrayElement() []IArrayElementContext
	ArrayElement(i int) IArrayElementContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArrayLiteralContext differentiates from other interfaces.
	IsArrayLiteralContext()
}

type ArrayLiteralContext struct {
	antlr.BaseParserRuleContext
	parser        antlr.Parser
	_arrayElement IArrayElementContext
	items         []IArrayElementContext
}

func NewEmptyArrayLiteralContext() *ArrayLiteralContext {
	var p = new(ArrayLiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayLiteral
	return p
}

func InitEmptyArrayLiteralContext(p *ArrayLiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayLiteral
}

func (*ArrayLiteralContext) IsArrayLiteralContext() {}

func NewArrayLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrayLiteralContext {
	var p = recycled[ArrayLiteralContext](parser, 44)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_arrayLiteral

	return p
}

func (s *ArrayLiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrayLiteralContext) Get_arrayElement() IArrayElementContext { return s._arrayElement }

func (s *ArrayLiteralContext) Set_arrayElement(v IArrayElementContext) { s._arrayElement = v }

func (s *ArrayLiteralContext) GetItems() []IArrayElementContext { return s.items }

func (s *ArrayLiteralContext) SetItems(v []IArrayElementContext) { s.items = v }

func (s *ArrayLiteralContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACE, 0)
}

func (s *ArrayLiteralContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACE, 0)
}

func (s *ArrayLiteralContext) AllArrayElement() []IArrayElementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArrayElementContext); ok {
			len++
		}
	}

	tst := make([]IArrayElementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArrayElementContext); ok {
			tst[i] = t.(IArrayElementContext)
			i++
		}
	}

	return tst
}

func (s *ArrayLiteralContext) ArrayElement(i int) IArrayElementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayElementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayElementContext)
}

func (s *ArrayLiteralContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *ArrayLiteralContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *ArrayLiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrayLiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ArrayLiteral() (localctx IArrayLiteralContext) {
	localctx = NewArrayLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, QasmParserRULE_arrayLiteral)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(407)
		p.Match(QasmParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(419)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1239687292265199616) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
		{
			p.SetState(408)

			var _x = p.ArrayElement()

			localctx.(*ArrayLiteralContext)._arrayElement = _x
		}
		localctx.(*ArrayLiteralContext).items = append(localctx.(*ArrayLiteralContext).items, localctx.(*ArrayLiteralContext)._arrayElement)
		p.SetState(413)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 44, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(409)
					p.Match(QasmParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(410)

					var _x = p.ArrayElement()

					localctx.(*ArrayLiteralContext)._arrayElement = _x
				}
				localctx.(*ArrayLiteralContext).items = append(localctx.(*ArrayLiteralContext).items, localctx.(*ArrayLiteralContext)._arrayElement)

			}
			p.SetState(415)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 44, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(417)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserCOMMA {
			{
				p.SetState(416)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(421)
		p.Match(QasmParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArrayElementContext is an interface to support dynamic dispatch.
type IArrayElementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetList returns the list rule contexts.
	GetList() IArrayLiteralContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetList sets the list rule contexts.
	SetList(IArrayLiteralContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	ArrayLiteral() IArrayLiteralContext
	Expression() IExpressionContext

	// IsArrayElementContext differentiates from other interfaces.
	IsArrayElementContext()
}

type ArrayElementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	list   IArrayLiteralContext
	value  IExpressionContext
}

func NewEmptyArrayElementContext() *ArrayElementContext {
	var p = new(ArrayElementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayElement
	return p
}

func InitEmptyArrayElementContext(p *ArrayElementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayElement
}

func (*ArrayElementContext) IsArrayElementContext() {}

func NewArrayElementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrayElementContext {
	var p = recycled[ArrayElementContext](parser, 45)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_arrayElement

	return p
}

func (s *ArrayElementContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrayElementContext) GetList() IArrayLiteralContext { return s.list }

func (s *ArrayElementContext) GetValue() IExpressionContext { return s.value }

func (s *ArrayElementContext) SetList(v IArrayLiteralContext) { s.list = v }

func (s *ArrayElementContext) SetValue(v IExpressionContext) { s.value = v }

func (s *ArrayElementContext) ArrayLiteral() IArrayLiteralContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayLiteralContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayLiteralContext)
}

func (s *ArrayElementContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArrayElementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrayElementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ArrayElement() (localctx IArrayElementContext) {
	localctx = NewArrayElementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, QasmParserRULE_arrayElement)
	p.SetState(425)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(423)

			var _x = p.ArrayLiteral()

			localctx.(*ArrayElementContext).list = _x
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(424)

			var _x = p.Expression()

			localctx.(*ArrayElementContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClassicalTypeContext is an interface to support dynamic dispatch.
type IClassicalTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetScalar returns the scalar rule contexts.
	GetScalar() IScalarTypeContext

	// GetArray returns the array rule contexts.
	GetArray() IArrayTypeContext

	// SetScalar sets the scalar rule contexts.
	SetScalar(IScalarTypeContext)

	// SetArray sets the array rule contexts.
	SetArray(IArrayTypeContext)

	// Getter signatures
	ScalarType() IScalarTypeContext
	ArrayType() IArrayTypeContext

	// IsClassicalTypeContext differentiates from other interfaces.
	IsClassicalTypeContext()
}

type ClassicalTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	scalar IScalarTypeContext
	array  IArrayTypeContext
}

func NewEmptyClassicalTypeContext() *ClassicalTypeContext {
	var p = new(ClassicalTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_classicalType
	return p
}

func InitEmptyClassicalTypeContext(p *ClassicalTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_classicalType
}

func (*ClassicalTypeContext) IsClassicalTypeContext() {}

func NewClassicalTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClassicalTypeContext {
	var p = recycled[ClassicalTypeContext](parser, 46)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_classicalType

	return p
}

func (s *ClassicalTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ClassicalTypeContext) GetScalar() IScalarTypeContext { return s.scalar }

func (s *ClassicalTypeContext) GetArray() IArrayTypeContext { return s.array }

func (s *ClassicalTypeContext) SetScalar(v IScalarTypeContext) { s.scalar = v }

func (s *ClassicalTypeContext) SetArray(v IArrayTypeContext) { s.array = v }

func (s *ClassicalTypeContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ClassicalTypeContext) ArrayType() IArrayTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArrayTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArrayTypeContext)
}

func (s *ClassicalTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClassicalTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ClassicalType() (localctx IClassicalTypeContext) {
	localctx = NewClassicalTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, QasmParserRULE_classicalType)
	p.SetState(429)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserFLOAT, QasmParserINT, QasmParserSTRETCH, QasmParserUINT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(427)

			var _x = p.ScalarType()

			localctx.(*ClassicalTypeContext).scalar = _x
		}

	case QasmParserARRAY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(428)

			var _x = p.ArrayType()

			localctx.(*ClassicalTypeContext).array = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IQubitTypeContext is an interface to support dynamic dispatch.
type IQubitTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSize returns the size rule contexts.
	GetSize() IDesignatorContext

	// SetSize sets the size rule contexts.
	SetSize(IDesignatorContext)

	// Getter signatures
	QUBIT() antlr.TerminalNode
	Designator() IDesignatorContext

	// IsQubitTypeContext differentiates from other interfaces.
	IsQubitTypeContext()
}

type QubitTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	size   IDesignatorContext
}

func NewEmptyQubitTypeContext() *QubitTypeContext {
	var p = new(QubitTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_qubitType
	return p
}

func InitEmptyQubitTypeContext(p *QubitTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_qubitType
}

func (*QubitTypeContext) IsQubitTypeContext() {}

func NewQubitTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QubitTypeContext {
	var p = recycled[QubitTypeContext](parser, 47)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_qubitType

	return p
}

func (s *QubitTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *QubitTypeContext) GetSize() IDesignatorContext { return s.size }

func (s *QubitTypeContext) SetSize(v IDesignatorContext) { s.size = v }

func (s *QubitTypeContext) QUBIT() antlr.TerminalNode {
	return s.GetToken(QasmParserQUBIT, 0)
}

func (s *QubitTypeContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *QubitTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QubitTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) QubitType() (localctx IQubitTypeContext) {
	localctx = NewQubitTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, QasmParserRULE_qubitType)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(431)
		p.Match(QasmParserQUBIT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(433)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserLBRACKET || _la == QasmParserPosition {
		{
			p.SetState(432)

			var _x = p.Designator()

			localctx.(*QubitTypeContext).size = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDesignatorContext is an interface to support dynamic dispatch.
type IDesignatorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	Position() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	Expression() IExpressionContext

	// IsDesignatorContext differentiates from other interfaces.
	IsDesignatorContext()
}

type DesignatorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IExpressionContext
}

func NewEmptyDesignatorContext() *DesignatorContext {
	var p = new(DesignatorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_designator
	return p
}

func InitEmptyDesignatorContext(p *DesignatorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_designator
}

func (*DesignatorContext) IsDesignatorContext() {}

func NewDesignatorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DesignatorContext {
	var p = recycled[DesignatorContext](parser, 48)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_designator

	return p
}

func (s *DesignatorContext) GetParser() antlr.Parser { return s.parser }

func (s *DesignatorContext) GetValue() IExpressionContext { return s.value }

func (s *DesignatorContext) SetValue(v IExpressionContext) { s.value = v }

func (s *DesignatorContext) Position() antlr.TerminalNode {
	return s.GetToken(QasmParserPosition, 0)
}

func (s *DesignatorContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *DesignatorContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *DesignatorContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DesignatorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DesignatorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Designator() (localctx IDesignatorContext) {
	localctx = NewDesignatorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, QasmParserRULE_designator)
	p.SetState(440)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserPosition:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(435)
			p.Match(QasmParserPosition)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(436)
			p.Match(QasmParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(437)

			var _x = p.Expression()

			localctx.(*DesignatorContext).value = _x
		}
		{
			p.SetState(438)
			p.Match(QasmParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IScalarTypeContext is an interface to support dynamic dispatch.
type IScalarTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSize returns the size rule contexts.
	GetSize() IDesignatorContext

	// GetComponent returns the component rule contexts.
	GetComponent() IScalarTypeContext

	// SetSize sets the size rule contexts.
	SetSize(IDesignatorContext)

	// SetComponent sets the component rule contexts.
	SetComponent(IScalarTypeContext)

	// Getter signatures
	BIT() antlr.TerminalNode
	INT() antlr.TerminalNode
	UINT() antlr.TerminalNode
	FLOAT() antlr.TerminalNode
	ANGLE() antlr.TerminalNode
	Designator() IDesignatorContext
	BOOL() antlr.TerminalNode
	DURATION() antlr.TerminalNode
	STRETCH() antlr.TerminalNode
	COMPLEX() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	ScalarType() IScalarTypeContext

	// IsScalarTypeContext differentiates from other interfaces.
	IsScalarTypeContext()
}

type ScalarTypeContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	size      IDesignatorContext
	component IScalarTypeContext
}

func NewEmptyScalarTypeContext() *ScalarTypeContext {
	var p = new(ScalarTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scalarType
	return p
}

func InitEmptyScalarTypeContext(p *ScalarTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_scalarType
}

func (*ScalarTypeContext) IsScalarTypeContext() {}

func NewScalarTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScalarTypeContext {
	var p = recycled[ScalarTypeContext](parser, 49)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_scalarType

	return p
}

func (s *ScalarTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ScalarTypeContext) GetSize() IDesignatorContext { return s.size }

func (s *ScalarTypeContext) GetComponent() IScalarTypeContext { return s.component }

func (s *ScalarTypeContext) SetSize(v IDesignatorContext) { s.size = v }

func (s *ScalarTypeContext) SetComponent(v IScalarTypeContext) { s.component = v }

func (s *ScalarTypeContext) BIT() antlr.TerminalNode {
	return s.GetToken(QasmParserBIT, 0)
}

func (s *ScalarTypeContext) INT() antlr.TerminalNode {
	return s.GetToken(QasmParserINT, 0)
}

func (s *ScalarTypeContext) UINT() antlr.TerminalNode {
	return s.GetToken(QasmParserUINT, 0)
}

func (s *ScalarTypeContext) FLOAT() antlr.TerminalNode {
	return s.GetToken(QasmParserFLOAT, 0)
}

func (s *ScalarTypeContext) ANGLE() antlr.TerminalNode {
	return s.GetToken(QasmParserANGLE, 0)
}

func (s *ScalarTypeContext) Designator() IDesignatorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDesignatorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDesignatorContext)
}

func (s *ScalarTypeContext) BOOL() antlr.TerminalNode {
	return s.GetToken(QasmParserBOOL, 0)
}

func (s *ScalarTypeContext) DURATION() antlr.TerminalNode {
	return s.GetToken(QasmParserDURATION, 0)
}

func (s *ScalarTypeContext) STRETCH() antlr.TerminalNode {
	return s.GetToken(QasmParserSTRETCH, 0)
}

func (s *ScalarTypeContext) COMPLEX() antlr.TerminalNode {
	return s.GetToken(QasmParserCOMPLEX, 0)
}

func (s *ScalarTypeContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *ScalarTypeContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *ScalarTypeContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ScalarTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScalarTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ScalarType() (localctx IScalarTypeContext) {
	localctx = NewScalarTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, QasmParserRULE_scalarType)
	var _la int

	p.SetState(454)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserBIT, QasmParserFLOAT, QasmParserINT, QasmParserUINT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(442)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&9008315946248192) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(444)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(443)

				var _x = p.Designator()

				localctx.(*ScalarTypeContext).size = _x
			}

		}

	case QasmParserBOOL, QasmParserDURATION, QasmParserSTRETCH:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(446)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1125900175294464) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case QasmParserCOMPLEX:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(447)
			p.Match(QasmParserCOMPLEX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(452)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLBRACKET {
			{
				p.SetState(448)
				p.Match(QasmParserLBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(449)

				var _x = p.ScalarType()

				localctx.(*ScalarTypeContext).component = _x
			}
			{
				p.SetState(450)
				p.Match(QasmParserRBRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArrayTypeContext is an interface to support dynamic dispatch.
type IArrayTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetElement returns the element rule contexts.
	GetElement() IScalarTypeContext

	// GetDimensions returns the dimensions rule contexts.
	GetDimensions() IExpressionsContext

	// SetElement sets the element rule contexts.
	SetElement(IScalarTypeContext)

	// SetDimensions sets the dimensions rule contexts.
	SetDimensions(IExpressionsContext)

	// Getter signatures
	ARRAY() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	ScalarType() IScalarTypeContext
	Expressions() IExpressionsContext

	// IsArrayTypeContext differentiates from other interfaces.
	IsArrayTypeContext()
}

type ArrayTypeContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	element    IScalarTypeContext
	dimensions IExpressionsContext
}

func NewEmptyArrayTypeContext() *ArrayTypeContext {
	var p = new(ArrayTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayType
	return p
}

func InitEmptyArrayTypeContext(p *ArrayTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayType
}

func (*ArrayTypeContext) IsArrayTypeContext() {}

func NewArrayTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrayTypeContext {
	var p = recycled[ArrayTypeContext](parser, 50)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_arrayType

	return p
}

func (s *ArrayTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrayTypeContext) GetElement() IScalarTypeContext { return s.element }

func (s *ArrayTypeContext) GetDimensions() IExpressionsContext { return s.dimensions }

func (s *ArrayTypeContext) SetElement(v IScalarTypeContext) { s.element = v }

func (s *ArrayTypeContext) SetDimensions(v IExpressionsContext) { s.dimensions = v }

func (s *ArrayTypeContext) ARRAY() antlr.TerminalNode {
	return s.GetToken(QasmParserARRAY, 0)
}

func (s *ArrayTypeContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *ArrayTypeContext) COMMA() antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, 0)
}

func (s *ArrayTypeContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *ArrayTypeContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ArrayTypeContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *ArrayTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrayTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ArrayType() (localctx IArrayTypeContext) {
	localctx = NewArrayTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, QasmParserRULE_arrayType)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(456)
		p.Match(QasmParserARRAY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(457)
		p.Match(QasmParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(458)

		var _x = p.ScalarType()

		localctx.(*ArrayTypeContext).element = _x
	}
	{
		p.SetState(459)
		p.Match(QasmParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(460)

		var _x = p.Expressions()

		localctx.(*ArrayTypeContext).dimensions = _x
	}
	{
		p.SetState(461)
		p.Match(QasmParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArrayReferenceContext is an interface to support dynamic dispatch.
type IArrayReferenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetElement returns the element rule contexts.
	GetElement() IScalarTypeContext

	// GetDimensions returns the dimensions rule contexts.
	GetDimensions() IExpressionsContext

	// GetRank returns the rank rule contexts.
	GetRank() IExpressionContext

	// SetElement sets the element rule contexts.
	SetElement(IScalarTypeContext)

	// SetDimensions sets the dimensions rule contexts.
	SetDimensions(IExpressionsContext)

	// SetRank sets the rank rule contexts.
	SetRank(IExpressionContext)

	// Getter signatures
	ARRAY() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	READONLY() antlr.TerminalNode
	MUTABLE() antlr.TerminalNode
	ScalarType() IScalarTypeContext
	DIM() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Expressions() IExpressionsContext
	Expression() IExpressionContext

	// IsArrayReferenceContext differentiates from other interfaces.
	IsArrayReferenceContext()
}

type ArrayReferenceContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	element    IScalarTypeContext
	dimensions IExpressionsContext
	rank       IExpressionContext
}

func NewEmptyArrayReferenceContext() *ArrayReferenceContext {
	var p = new(ArrayReferenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayReference
	return p
}

func InitEmptyArrayReferenceContext(p *ArrayReferenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arrayReference
}

func (*ArrayReferenceContext) IsArrayReferenceContext() {}

func NewArrayReferenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArrayReferenceContext {
	var p = recycled[ArrayReferenceContext](parser, 51)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_arrayReference

	return p
}

func (s *ArrayReferenceContext) GetParser() antlr.Parser { return s.parser }

func (s *ArrayReferenceContext) GetElement() IScalarTypeContext { return s.element }

func (s *ArrayReferenceContext) GetDimensions() IExpressionsContext { return s.dimensions }

func (s *ArrayReferenceContext) GetRank() IExpressionContext { return s.rank }

func (s *ArrayReferenceContext) SetElement(v IScalarTypeContext) { s.element = v }

func (s *ArrayReferenceContext) SetDimensions(v IExpressionsContext) { s.dimensions = v }

func (s *ArrayReferenceContext) SetRank(v IExpressionContext) { s.rank = v }

func (s *ArrayReferenceContext) ARRAY() antlr.TerminalNode {
	return s.GetToken(QasmParserARRAY, 0)
}

func (s *ArrayReferenceContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *ArrayReferenceContext) COMMA() antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, 0)
}

func (s *ArrayReferenceContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *ArrayReferenceContext) READONLY() antlr.TerminalNode {
	return s.GetToken(QasmParserREADONLY, 0)
}

func (s *ArrayReferenceContext) MUTABLE() antlr.TerminalNode {
	return s.GetToken(QasmParserMUTABLE, 0)
}

func (s *ArrayReferenceContext) ScalarType() IScalarTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScalarTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScalarTypeContext)
}

func (s *ArrayReferenceContext) DIM() antlr.TerminalNode {
	return s.GetToken(QasmParserDIM, 0)
}

func (s *ArrayReferenceContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(QasmParserEQUALS, 0)
}

func (s *ArrayReferenceContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *ArrayReferenceContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArrayReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArrayReferenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) ArrayReference() (localctx IArrayReferenceContext) {
	localctx = NewArrayReferenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, QasmParserRULE_arrayReference)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(463)
		_la = p.GetTokenStream().LA(1)

		if !(_la == QasmParserMUTABLE || _la == QasmParserREADONLY) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(464)
		p.Match(QasmParserARRAY)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(465)
		p.Match(QasmParserLBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(466)

		var _x = p.ScalarType()

		localctx.(*ArrayReferenceContext).element = _x
	}
	{
		p.SetState(467)
		p.Match(QasmParserCOMMA)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(472)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
		{
			p.SetState(468)

			var _x = p.Expressions()

			localctx.(*ArrayReferenceContext).dimensions = _x
		}

	case QasmParserDIM:
		{
			p.SetState(469)
			p.Match(QasmParserDIM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(470)
			p.Match(QasmParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(471)

			var _x = p.Expression()

			localctx.(*ArrayReferenceContext).rank = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(474)
		p.Match(QasmParserRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IModifierContext is an interface to support dynamic dispatch.
type IModifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetArgument returns the argument rule contexts.
	GetArgument() IExpressionContext

	// SetArgument sets the argument rule contexts.
	SetArgument(IExpressionContext)

	// Getter signatures
	AT() antlr.TerminalNode
	INV() antlr.TerminalNode
	POW() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Expression() IExpressionContext
	CTRL() antlr.TerminalNode
	NEGCTRL() antlr.TerminalNode

	// IsModifierContext differentiates from other interfaces.
	IsModifierContext()
}

type ModifierContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	argument IExpressionContext
}

func NewEmptyModifierContext() *ModifierContext {
	var p = new(ModifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_modifier
	return p
}

func InitEmptyModifierContext(p *ModifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_modifier
}

func (*ModifierContext) IsModifierContext() {}

func NewModifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ModifierContext {
	var p = recycled[ModifierContext](parser, 52)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_modifier

	return p
}

func (s *ModifierContext) GetParser() antlr.Parser { return s.parser }

func (s *ModifierContext) GetArgument() IExpressionContext { return s.argument }

func (s *ModifierContext) SetArgument(v IExpressionContext) { s.argument = v }

func (s *ModifierContext) AT() antlr.TerminalNode {
	return s.GetToken(QasmParserAT, 0)
}

func (s *ModifierContext) INV() antlr.TerminalNode {
	return s.GetToken(QasmParserINV, 0)
}

func (s *ModifierContext) POW() antlr.TerminalNode {
	return s.GetToken(QasmParserPOW, 0)
}

func (s *ModifierContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *ModifierContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *ModifierContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ModifierContext) CTRL() antlr.TerminalNode {
	return s.GetToken(QasmParserCTRL, 0)
}

func (s *ModifierContext) NEGCTRL() antlr.TerminalNode {
	return s.GetToken(QasmParserNEGCTRL, 0)
}

func (s *ModifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ModifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Modifier() (localctx IModifierContext) {
	localctx = NewModifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, QasmParserRULE_modifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(489)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserINV:
		{
			p.SetState(476)
			p.Match(QasmParserINV)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserPOW:
		{
			p.SetState(477)
			p.Match(QasmParserPOW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(478)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(479)

			var _x = p.Expression()

			localctx.(*ModifierContext).argument = _x
		}
		{
			p.SetState(480)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserCTRL, QasmParserNEGCTRL:
		{
			p.SetState(482)
			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserCTRL || _la == QasmParserNEGCTRL) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(487)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserLPAREN {
			{
				p.SetState(483)
				p.Match(QasmParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(484)

				var _x = p.Expression()

				localctx.(*ModifierContext).argument = _x
			}
			{
				p.SetState(485)
				p.Match(QasmParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(491)
		p.Match(QasmParserAT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandsContext is an interface to support dynamic dispatch.
type IOperandsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// GetItems returns the items rule context list.
	GetItems() []IOperandContext

	// SetItems sets the items rule context list.
	SetItems([]IOperandContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsOperandsContext differentiates from other interfaces.
	IsOperandsContext()
}

type OperandsContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_operand IOperandContext
	items    []IOperandContext
}

func NewEmptyOperandsContext() *OperandsContext {
	var p = new(OperandsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operands
	return p
}

func InitEmptyOperandsContext(p *OperandsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operands
}

func (*OperandsContext) IsOperandsContext() {}

func NewOperandsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandsContext {
	var p = recycled[OperandsContext](parser, 53)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_operands

	return p
}

func (s *OperandsContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandsContext) Get_operand() IOperandContext { return s._operand }

func (s *OperandsContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *OperandsContext) GetItems() []IOperandContext { return s.items }

func (s *OperandsContext) SetItems(v []IOperandContext) { s.items = v }

func (s *OperandsContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *OperandsContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperandsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *OperandsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *OperandsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Operands() (localctx IOperandsContext) {
	localctx = NewOperandsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, QasmParserRULE_operands)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(493)

		var _x = p.Operand()

		localctx.(*OperandsContext)._operand = _x
	}
	localctx.(*OperandsContext).items = append(localctx.(*OperandsContext).items, localctx.(*OperandsContext)._operand)
	p.SetState(498)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 57, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(494)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(495)

				var _x = p.Operand()

				localctx.(*OperandsContext)._operand = _x
			}
			localctx.(*OperandsContext).items = append(localctx.(*OperandsContext).items, localctx.(*OperandsContext)._operand)

		}
		p.SetState(500)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 57, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(502)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserCOMMA {
		{
			p.SetState(501)
			p.Match(QasmParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_subscript returns the _subscript rule contexts.
	Get_subscript() ISubscriptContext

	// Set_subscript sets the _subscript rule contexts.
	Set_subscript(ISubscriptContext)

	// GetSubscripts returns the subscripts rule context list.
	GetSubscripts() []ISubscriptContext

	// SetSubscripts sets the subscripts rule context list.
	SetSubscripts([]ISubscriptContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext
	HardwareQubit() antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_subscript ISubscriptContext
	subscripts []ISubscriptContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = recycled[OperandContext](parser, 54)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) Get_subscript() ISubscriptContext { return s._subscript }

func (s *OperandContext) Set_subscript(v ISubscriptContext) { s._subscript = v }

func (s *OperandContext) GetSubscripts() []ISubscriptContext { return s.subscripts }

func (s *OperandContext) SetSubscripts(v []ISubscriptContext) { s.subscripts = v }

func (s *OperandContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *OperandContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *OperandContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *OperandContext) HardwareQubit() antlr.TerminalNode {
	return s.GetToken(QasmParserHardwareQubit, 0)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, QasmParserRULE_operand)
	var _la int

	p.SetState(512)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(504)
			p.Match(QasmParserIdentifier)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(508)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(505)

				var _x = p.Subscript()

				localctx.(*OperandContext)._subscript = _x
			}
			localctx.(*OperandContext).subscripts = append(localctx.(*OperandContext).subscripts, localctx.(*OperandContext)._subscript)

			p.SetState(510)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case QasmParserHardwareQubit:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(511)
			p.Match(QasmParserHardwareQubit)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IReferenceContext is an interface to support dynamic dispatch.
type IReferenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_subscript returns the _subscript rule contexts.
	Get_subscript() ISubscriptContext

	// Set_subscript sets the _subscript rule contexts.
	Set_subscript(ISubscriptContext)

	// GetSubscripts returns the subscripts rule context list.
	GetSubscripts() []ISubscriptContext

	// SetSubscripts sets the subscripts rule context list.
	SetSubscripts([]ISubscriptContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext

	// IsReferenceContext differentiates from other interfaces.
	IsReferenceContext()
}

type ReferenceContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_subscript ISubscriptContext
	subscripts []ISubscriptContext
}

func NewEmptyReferenceContext() *ReferenceContext {
	var p = new(ReferenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_reference
	return p
}

func InitEmptyReferenceContext(p *ReferenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_reference
}

func (*ReferenceContext) IsReferenceContext() {}

func NewReferenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ReferenceContext {
	var p = recycled[ReferenceContext](parser, 55)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_reference

	return p
}

func (s *ReferenceContext) GetParser() antlr.Parser { return s.parser }

func (s *ReferenceContext) Get_subscript() ISubscriptContext { return s._subscript }

func (s *ReferenceContext) Set_subscript(v ISubscriptContext) { s._subscript = v }

func (s *ReferenceContext) GetSubscripts() []ISubscriptContext { return s.subscripts }

func (s *ReferenceContext) SetSubscripts(v []ISubscriptContext) { s.subscripts = v }

func (s *ReferenceContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *ReferenceContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *ReferenceContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Reference() (localctx IReferenceContext) {
	localctx = NewReferenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, QasmParserRULE_reference)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(514)
		p.Match(QasmParserIdentifier)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(518)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == QasmParserLBRACKET || _la == QasmParserPosition {
		{
			p.SetState(515)

			var _x = p.Subscript()

			localctx.(*ReferenceContext)._subscript = _x
		}
		localctx.(*ReferenceContext).subscripts = append(localctx.(*ReferenceContext).subscripts, localctx.(*ReferenceContext)._subscript)

		p.SetState(520)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value rule contexts.
	GetValue() IRightSideContext

	// SetValue sets the value rule contexts.
	SetValue(IRightSideContext)

	// Getter signatures
	EQUALS() antlr.TerminalNode
	CompoundAssignment() antlr.TerminalNode
	RightSide() IRightSideContext

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  IRightSideContext
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = recycled[AssignmentContext](parser, 56)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) GetValue() IRightSideContext { return s.value }

func (s *AssignmentContext) SetValue(v IRightSideContext) { s.value = v }

func (s *AssignmentContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(QasmParserEQUALS, 0)
}

func (s *AssignmentContext) CompoundAssignment() antlr.TerminalNode {
	return s.GetToken(QasmParserCompoundAssignment, 0)
}

func (s *AssignmentContext) RightSide() IRightSideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRightSideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRightSideContext)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, QasmParserRULE_assignment)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(521)
		_la = p.GetTokenStream().LA(1)

		if !(_la == QasmParserEQUALS || _la == QasmParserCompoundAssignment) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(522)

		var _x = p.RightSide()

		localctx.(*AssignmentContext).value = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRightSideContext is an interface to support dynamic dispatch.
type IRightSideContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetQubit returns the qubit rule contexts.
	GetQubit() IOperandContext

	// GetValue returns the value rule contexts.
	GetValue() IConcatenationContext

	// SetQubit sets the qubit rule contexts.
	SetQubit(IOperandContext)

	// SetValue sets the value rule contexts.
	SetValue(IConcatenationContext)

	// Getter signatures
	MEASURE() antlr.TerminalNode
	Operand() IOperandContext
	Concatenation() IConcatenationContext

	// IsRightSideContext differentiates from other interfaces.
	IsRightSideContext()
}

type RightSideContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	qubit  IOperandContext
	value  IConcatenationContext
}

func NewEmptyRightSideContext() *RightSideContext {
	var p = new(RightSideContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_rightSide
	return p
}

func InitEmptyRightSideContext(p *RightSideContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_rightSide
}

func (*RightSideContext) IsRightSideContext() {}

func NewRightSideContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RightSideContext {
	var p = recycled[RightSideContext](parser, 57)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_rightSide

	return p
}

func (s *RightSideContext) GetParser() antlr.Parser { return s.parser }

func (s *RightSideContext) GetQubit() IOperandContext { return s.qubit }

func (s *RightSideContext) GetValue() IConcatenationContext { return s.value }

func (s *RightSideContext) SetQubit(v IOperandContext) { s.qubit = v }

func (s *RightSideContext) SetValue(v IConcatenationContext) { s.value = v }

func (s *RightSideContext) MEASURE() antlr.TerminalNode {
	return s.GetToken(QasmParserMEASURE, 0)
}

func (s *RightSideContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *RightSideContext) Concatenation() IConcatenationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConcatenationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConcatenationContext)
}

func (s *RightSideContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RightSideContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) RightSide() (localctx IRightSideContext) {
	localctx = NewRightSideContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, QasmParserRULE_rightSide)
	p.SetState(527)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserMEASURE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(524)
			p.Match(QasmParserMEASURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(525)

			var _x = p.Operand()

			localctx.(*RightSideContext).qubit = _x
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(526)

			var _x = p.Concatenation()

			localctx.(*RightSideContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConcatenationContext is an interface to support dynamic dispatch.
type IConcatenationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetParts returns the parts rule context list.
	GetParts() []IExpressionContext

	// SetParts sets the parts rule context list.
	SetParts([]IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCONCATENATE() []antlr.TerminalNode
	CONCATENATE(i int) antlr.TerminalNode

	// IsConcatenationContext differentiates from other interfaces.
	IsConcatenationContext()
}

type ConcatenationContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_expression IExpressionContext
	parts       []IExpressionContext
}

func NewEmptyConcatenationContext() *ConcatenationContext {
	var p = new(ConcatenationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_concatenation
	return p
}

func InitEmptyConcatenationContext(p *ConcatenationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_concatenation
}

func (*ConcatenationContext) IsConcatenationContext() {}

func NewConcatenationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConcatenationContext {
	var p = recycled[ConcatenationContext](parser, 58)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_concatenation

	return p
}

func (s *ConcatenationContext) GetParser() antlr.Parser { return s.parser }

func (s *ConcatenationContext) Get_expression() IExpressionContext { return s._expression }

func (s *ConcatenationContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ConcatenationContext) GetParts() []IExpressionContext { return s.parts }

func (s *ConcatenationContext) SetParts(v []IExpressionContext) { s.parts = v }

func (s *ConcatenationContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ConcatenationContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ConcatenationContext) AllCONCATENATE() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCONCATENATE)
}

func (s *ConcatenationContext) CONCATENATE(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCONCATENATE, i)
}

func (s *ConcatenationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConcatenationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Concatenation() (localctx IConcatenationContext) {
	localctx = NewConcatenationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, QasmParserRULE_concatenation)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(529)

		var _x = p.Expression()

		localctx.(*ConcatenationContext)._expression = _x
	}
	localctx.(*ConcatenationContext).parts = append(localctx.(*ConcatenationContext).parts, localctx.(*ConcatenationContext)._expression)
	p.SetState(534)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == QasmParserCONCATENATE {
		{
			p.SetState(530)
			p.Match(QasmParserCONCATENATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(531)

			var _x = p.Expression()

			localctx.(*ConcatenationContext)._expression = _x
		}
		localctx.(*ConcatenationContext).parts = append(localctx.(*ConcatenationContext).parts, localctx.(*ConcatenationContext)._expression)

		p.SetState(536)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoopValuesContext is an interface to support dynamic dispatch.
type ILoopValuesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMembers returns the members rule contexts.
	GetMembers() ISetContext

	// GetBounds returns the bounds rule contexts.
	GetBounds() IIntervalContext

	// GetNamed returns the named rule contexts.
	GetNamed() IReferenceContext

	// SetMembers sets the members rule contexts.
	SetMembers(ISetContext)

	// SetBounds sets the bounds rule contexts.
	SetBounds(IIntervalContext)

	// SetNamed sets the named rule contexts.
	SetNamed(IReferenceContext)

	// Getter signatures
	Set() ISetContext
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	Interval() IIntervalContext
	Reference() IReferenceContext

	// IsLoopValuesContext differentiates from other interfaces.
	IsLoopValuesContext()
}

type LoopValuesContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	members ISetContext
	bounds  IIntervalContext
	named   IReferenceContext
}

func NewEmptyLoopValuesContext() *LoopValuesContext {
	var p = new(LoopValuesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loopValues
	return p
}

func InitEmptyLoopValuesContext(p *LoopValuesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loopValues
}

func (*LoopValuesContext) IsLoopValuesContext() {}

func NewLoopValuesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopValuesContext {
	var p = recycled[LoopValuesContext](parser, 59)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_loopValues

	return p
}

func (s *LoopValuesContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopValuesContext) GetMembers() ISetContext { return s.members }

func (s *LoopValuesContext) GetBounds() IIntervalContext { return s.bounds }

func (s *LoopValuesContext) GetNamed() IReferenceContext { return s.named }

func (s *LoopValuesContext) SetMembers(v ISetContext) { s.members = v }

func (s *LoopValuesContext) SetBounds(v IIntervalContext) { s.bounds = v }

func (s *LoopValuesContext) SetNamed(v IReferenceContext) { s.named = v }

func (s *LoopValuesContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *LoopValuesContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *LoopValuesContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *LoopValuesContext) Interval() IIntervalContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalContext)
}

func (s *LoopValuesContext) Reference() IReferenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReferenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReferenceContext)
}

func (s *LoopValuesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopValuesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) LoopValues() (localctx ILoopValuesContext) {
	localctx = NewLoopValuesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, QasmParserRULE_loopValues)
	p.SetState(543)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserLBRACE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(537)

			var _x = p.Set()

			localctx.(*LoopValuesContext).members = _x
		}

	case QasmParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(538)
			p.Match(QasmParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(539)

			var _x = p.Interval()

			localctx.(*LoopValuesContext).bounds = _x
		}
		{
			p.SetState(540)
			p.Match(QasmParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(542)

			var _x = p.Reference()

			localctx.(*LoopValuesContext).named = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIntervalContext is an interface to support dynamic dispatch.
type IIntervalContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExpressionContext

	// GetRest returns the rest rule contexts.
	GetRest() IIntervalEndContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExpressionContext)

	// SetRest sets the rest rule contexts.
	SetRest(IIntervalEndContext)

	// Getter signatures
	IntervalEnd() IIntervalEndContext
	Expression() IExpressionContext

	// IsIntervalContext differentiates from other interfaces.
	IsIntervalContext()
}

type IntervalContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IExpressionContext
	rest   IIntervalEndContext
}

func NewEmptyIntervalContext() *IntervalContext {
	var p = new(IntervalContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_interval
	return p
}

func InitEmptyIntervalContext(p *IntervalContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_interval
}

func (*IntervalContext) IsIntervalContext() {}

func NewIntervalContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntervalContext {
	var p = recycled[IntervalContext](parser, 60)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_interval

	return p
}

func (s *IntervalContext) GetParser() antlr.Parser { return s.parser }

func (s *IntervalContext) GetFirst() IExpressionContext { return s.first }

func (s *IntervalContext) GetRest() IIntervalEndContext { return s.rest }

func (s *IntervalContext) SetFirst(v IExpressionContext) { s.first = v }

func (s *IntervalContext) SetRest(v IIntervalEndContext) { s.rest = v }

func (s *IntervalContext) IntervalEnd() IIntervalEndContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalEndContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalEndContext)
}

func (s *IntervalContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IntervalContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IntervalContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Interval() (localctx IIntervalContext) {
	localctx = NewIntervalContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, QasmParserRULE_interval)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(546)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&86765787658352640) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
		{
			p.SetState(545)

			var _x = p.Expression()

			localctx.(*IntervalContext).first = _x
		}

	}
	{
		p.SetState(548)

		var _x = p.IntervalEnd()

		localctx.(*IntervalContext).rest = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISwitchCaseContext is an interface to support dynamic dispatch.
type ISwitchCaseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValues returns the values rule contexts.
	GetValues() IExpressionsContext

	// GetBody returns the body rule contexts.
	GetBody() IScopeContext

	// SetValues sets the values rule contexts.
	SetValues(IExpressionsContext)

	// SetBody sets the body rule contexts.
	SetBody(IScopeContext)

	// Getter signatures
	Scope() IScopeContext
	CASE() antlr.TerminalNode
	DEFAULT() antlr.TerminalNode
	Expressions() IExpressionsContext

	// IsSwitchCaseContext differentiates from other interfaces.
	IsSwitchCaseContext()
}

type SwitchCaseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	values IExpressionsContext
	body   IScopeContext
}

func NewEmptySwitchCaseContext() *SwitchCaseContext {
	var p = new(SwitchCaseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_switchCase
	return p
}

func InitEmptySwitchCaseContext(p *SwitchCaseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_switchCase
}

func (*SwitchCaseContext) IsSwitchCaseContext() {}

func NewSwitchCaseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SwitchCaseContext {
	var p = recycled[SwitchCaseContext](parser, 61)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_switchCase

	return p
}

func (s *SwitchCaseContext) GetParser() antlr.Parser { return s.parser }

func (s *SwitchCaseContext) GetValues() IExpressionsContext { return s.values }

func (s *SwitchCaseContext) GetBody() IScopeContext { return s.body }

func (s *SwitchCaseContext) SetValues(v IExpressionsContext) { s.values = v }

func (s *SwitchCaseContext) SetBody(v IScopeContext) { s.body = v }

func (s *SwitchCaseContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *SwitchCaseContext) CASE() antlr.TerminalNode {
	return s.GetToken(QasmParserCASE, 0)
}

func (s *SwitchCaseContext) DEFAULT() antlr.TerminalNode {
	return s.GetToken(QasmParserDEFAULT, 0)
}

func (s *SwitchCaseContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *SwitchCaseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SwitchCaseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) SwitchCase() (localctx ISwitchCaseContext) {
	localctx = NewSwitchCaseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, QasmParserRULE_switchCase)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(553)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserCASE:
		{
			p.SetState(550)
			p.Match(QasmParserCASE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(551)

			var _x = p.Expressions()

			localctx.(*SwitchCaseContext).values = _x
		}

	case QasmParserDEFAULT:
		{
			p.SetState(552)
			p.Match(QasmParserDEFAULT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(555)

		var _x = p.Scope()

		localctx.(*SwitchCaseContext).body = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ILoopExpressionContext is an interface to support dynamic dispatch.
type ILoopExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_subscript returns the _subscript rule contexts.
	Get_subscript() ISubscriptContext

	// GetRest returns the rest rule contexts.
	GetRest() IOperationsContext

	// GetParameters returns the parameters rule contexts.
	GetParameters() IArgumentsContext

	// GetUnnamed returns the unnamed rule contexts.
	GetUnnamed() IUnnamedTermContext

	// Set_subscript sets the _subscript rule contexts.
	Set_subscript(ISubscriptContext)

	// SetRest sets the rest rule contexts.
	SetRest(IOperationsContext)

	// SetParameters sets the parameters rule contexts.
	SetParameters(IArgumentsContext)

	// SetUnnamed sets the unnamed rule contexts.
	SetUnnamed(IUnnamedTermContext)

	// GetSubscripts returns the subscripts rule context list.
	GetSubscripts() []ISubscriptContext

	// SetSubscripts sets the subscripts rule context list.
	SetSubscripts([]ISubscriptContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	Operations() IOperationsContext
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext
	Arguments() IArgumentsContext
	UnnamedTerm() IUnnamedTermContext

	// IsLoopExpressionContext differentiates from other interfaces.
	IsLoopExpressionContext()
}

type LoopExpressionContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_subscript ISubscriptContext
	subscripts []ISubscriptContext
	rest       IOperationsContext
	parameters IArgumentsContext
	unnamed    IUnnamedTermContext
}

func NewEmptyLoopExpressionContext() *LoopExpressionContext {
	var p = new(LoopExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loopExpression
	return p
}

func InitEmptyLoopExpressionContext(p *LoopExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_loopExpression
}

func (*LoopExpressionContext) IsLoopExpressionContext() {}

func NewLoopExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoopExpressionContext {
	var p = recycled[LoopExpressionContext](parser, 62)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_loopExpression

	return p
}

func (s *LoopExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *LoopExpressionContext) Get_subscript() ISubscriptContext { return s._subscript }

func (s *LoopExpressionContext) GetRest() IOperationsContext { return s.rest }

func (s *LoopExpressionContext) GetParameters() IArgumentsContext { return s.parameters }

func (s *LoopExpressionContext) GetUnnamed() IUnnamedTermContext { return s.unnamed }

func (s *LoopExpressionContext) Set_subscript(v ISubscriptContext) { s._subscript = v }

func (s *LoopExpressionContext) SetRest(v IOperationsContext) { s.rest = v }

func (s *LoopExpressionContext) SetParameters(v IArgumentsContext) { s.parameters = v }

func (s *LoopExpressionContext) SetUnnamed(v IUnnamedTermContext) { s.unnamed = v }

func (s *LoopExpressionContext) GetSubscripts() []ISubscriptContext { return s.subscripts }

func (s *LoopExpressionContext) SetSubscripts(v []ISubscriptContext) { s.subscripts = v }

func (s *LoopExpressionContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *LoopExpressionContext) Operations() IOperationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationsContext)
}

func (s *LoopExpressionContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *LoopExpressionContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *LoopExpressionContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *LoopExpressionContext) UnnamedTerm() IUnnamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnnamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnnamedTermContext)
}

func (s *LoopExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoopExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) LoopExpression() (localctx ILoopExpressionContext) {
	localctx = NewLoopExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, QasmParserRULE_loopExpression)
	var _la int

	p.SetState(579)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 71, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(557)
			p.Match(QasmParserIdentifier)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(561)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(558)

				var _x = p.Subscript()

				localctx.(*LoopExpressionContext)._subscript = _x
			}
			localctx.(*LoopExpressionContext).subscripts = append(localctx.(*LoopExpressionContext).subscripts, localctx.(*LoopExpressionContext)._subscript)

			p.SetState(563)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(564)

			var _x = p.Operations()

			localctx.(*LoopExpressionContext).rest = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(574)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserIdentifier:
			{
				p.SetState(565)
				p.Match(QasmParserIdentifier)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(566)

				var _x = p.Arguments()

				localctx.(*LoopExpressionContext).parameters = _x
			}
			p.SetState(570)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == QasmParserLBRACKET || _la == QasmParserPosition {
				{
					p.SetState(567)

					var _x = p.Subscript()

					localctx.(*LoopExpressionContext)._subscript = _x
				}
				localctx.(*LoopExpressionContext).subscripts = append(localctx.(*LoopExpressionContext).subscripts, localctx.(*LoopExpressionContext)._subscript)

				p.SetState(572)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit:
			{
				p.SetState(573)

				var _x = p.UnnamedTerm()

				localctx.(*LoopExpressionContext).unnamed = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(577)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserMINUS || _la == QasmParserInfixOperator {
			{
				p.SetState(576)

				var _x = p.Operations()

				localctx.(*LoopExpressionContext).rest = _x
			}

		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefcalArgumentContext is an interface to support dynamic dispatch.
type IDefcalArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetDeclared returns the declared rule contexts.
	GetDeclared() IParameterContext

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetDeclared sets the declared rule contexts.
	SetDeclared(IParameterContext)

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	Parameter() IParameterContext
	Expression() IExpressionContext

	// IsDefcalArgumentContext differentiates from other interfaces.
	IsDefcalArgumentContext()
}

type DefcalArgumentContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	declared IParameterContext
	value    IExpressionContext
}

func NewEmptyDefcalArgumentContext() *DefcalArgumentContext {
	var p = new(DefcalArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_defcalArgument
	return p
}

func InitEmptyDefcalArgumentContext(p *DefcalArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_defcalArgument
}

func (*DefcalArgumentContext) IsDefcalArgumentContext() {}

func NewDefcalArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefcalArgumentContext {
	var p = recycled[DefcalArgumentContext](parser, 63)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_defcalArgument

	return p
}

func (s *DefcalArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *DefcalArgumentContext) GetDeclared() IParameterContext { return s.declared }

func (s *DefcalArgumentContext) GetValue() IExpressionContext { return s.value }

func (s *DefcalArgumentContext) SetDeclared(v IParameterContext) { s.declared = v }

func (s *DefcalArgumentContext) SetValue(v IExpressionContext) { s.value = v }

func (s *DefcalArgumentContext) Parameter() IParameterContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *DefcalArgumentContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DefcalArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefcalArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) DefcalArgument() (localctx IDefcalArgumentContext) {
	localctx = NewDefcalArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, QasmParserRULE_defcalArgument)
	p.SetState(583)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 72, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(581)

			var _x = p.Parameter()

			localctx.(*DefcalArgumentContext).declared = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(582)

			var _x = p.Expression()

			localctx.(*DefcalArgumentContext).value = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefcalOperandsContext is an interface to support dynamic dispatch.
type IDefcalOperandsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_Identifier returns the _Identifier token.
	Get_Identifier() antlr.Token

	// Get_HardwareQubit returns the _HardwareQubit token.
	Get_HardwareQubit() antlr.Token

	// Get_tset1495 returns the _tset1495 token.
	Get_tset1495() antlr.Token

	// Get_tset1508 returns the _tset1508 token.
	Get_tset1508() antlr.Token

	// Set_Identifier sets the _Identifier token.
	Set_Identifier(antlr.Token)

	// Set_HardwareQubit sets the _HardwareQubit token.
	Set_HardwareQubit(antlr.Token)

	// Set_tset1495 sets the _tset1495 token.
	Set_tset1495(antlr.Token)

	// Set_tset1508 sets the _tset1508 token.
	Set_tset1508(antlr.Token)

	// GetItems returns the items token list.
	GetItems() []antlr.Token

	// SetItems sets the items token list.
	SetItems([]antlr.Token)

	// Getter signatures
	AllIdentifier() []antlr.TerminalNode
	Identifier(i int) antlr.TerminalNode
	AllHardwareQubit() []antlr.TerminalNode
	HardwareQubit(i int) antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDefcalOperandsContext differentiates from other interfaces.
	IsDefcalOperandsContext()
}

type DefcalOperandsContext struct {
	antlr.BaseParserRuleContext
	parser         antlr.Parser
	_Identifier    antlr.Token
	items          []antlr.Token
	_HardwareQubit antlr.Token
	_tset1495      antlr.Token
	_tset1508      antlr.Token
}

func NewEmptyDefcalOperandsContext() *DefcalOperandsContext {
	var p = new(DefcalOperandsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_defcalOperands
	return p
}

func InitEmptyDefcalOperandsContext(p *DefcalOperandsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_defcalOperands
}

func (*DefcalOperandsContext) IsDefcalOperandsContext() {}

func NewDefcalOperandsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefcalOperandsContext {
	var p = recycled[DefcalOperandsContext](parser, 64)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_defcalOperands

	return p
}

func (s *DefcalOperandsContext) GetParser() antlr.Parser { return s.parser }

func (s *DefcalOperandsContext) Get_Identifier() antlr.Token { return s._Identifier }

func (s *DefcalOperandsContext) Get_HardwareQubit() antlr.Token { return s._HardwareQubit }

func (s *DefcalOperandsContext) Get_tset1495() antlr.Token { return s._tset1495 }

func (s *DefcalOperandsContext) Get_tset1508() antlr.Token { return s._tset1508 }

func (s *DefcalOperandsContext) Set_Identifier(v antlr.Token) { s._Identifier = v }

func (s *DefcalOperandsContext) Set_HardwareQubit(v antlr.Token) { s._HardwareQubit = v }

func (s *DefcalOperandsContext) Set_tset1495(v antlr.Token) { s._tset1495 = v }

func (s *DefcalOperandsContext) Set_tset1508(v antlr.Token) { s._tset1508 = v }

func (s *DefcalOperandsContext) GetItems() []antlr.Token { return s.items }

func (s *DefcalOperandsContext) SetItems(v []antlr.Token) { s.items = v }

func (s *DefcalOperandsContext) AllIdentifier() []antlr.TerminalNode {
	return s.GetTokens(QasmParserIdentifier)
}

func (s *DefcalOperandsContext) Identifier(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, i)
}

func (s *DefcalOperandsContext) AllHardwareQubit() []antlr.TerminalNode {
	return s.GetTokens(QasmParserHardwareQubit)
}

func (s *DefcalOperandsContext) HardwareQubit(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserHardwareQubit, i)
}

func (s *DefcalOperandsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *DefcalOperandsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *DefcalOperandsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefcalOperandsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) DefcalOperands() (localctx IDefcalOperandsContext) {
	localctx = NewDefcalOperandsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, QasmParserRULE_defcalOperands)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(585)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*DefcalOperandsContext)._tset1495 = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == QasmParserHardwareQubit || _la == QasmParserIdentifier) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*DefcalOperandsContext)._tset1495 = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	localctx.(*DefcalOperandsContext).items = append(localctx.(*DefcalOperandsContext).items, localctx.(*DefcalOperandsContext)._tset1495)
	p.SetState(590)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 73, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(586)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(587)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*DefcalOperandsContext)._tset1508 = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == QasmParserHardwareQubit || _la == QasmParserIdentifier) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*DefcalOperandsContext)._tset1508 = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			localctx.(*DefcalOperandsContext).items = append(localctx.(*DefcalOperandsContext).items, localctx.(*DefcalOperandsContext)._tset1508)

		}
		p.SetState(592)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 73, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(594)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserCOMMA {
		{
			p.SetState(593)
			p.Match(QasmParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICalibrationContext is an interface to support dynamic dispatch.
type ICalibrationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllCalibrationText() []antlr.TerminalNode
	CalibrationText(i int) antlr.TerminalNode
	AllCalibration() []ICalibrationContext
	Calibration(i int) ICalibrationContext

	// IsCalibrationContext differentiates from other interfaces.
	IsCalibrationContext()
}

type CalibrationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCalibrationContext() *CalibrationContext {
	var p = new(CalibrationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_calibration
	return p
}

func InitEmptyCalibrationContext(p *CalibrationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_calibration
}

func (*CalibrationContext) IsCalibrationContext() {}

func NewCalibrationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CalibrationContext {
	var p = recycled[CalibrationContext](parser, 65)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_calibration

	return p
}

func (s *CalibrationContext) GetParser() antlr.Parser { return s.parser }

func (s *CalibrationContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACE, 0)
}

func (s *CalibrationContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACE, 0)
}

func (s *CalibrationContext) AllCalibrationText() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCalibrationText)
}

func (s *CalibrationContext) CalibrationText(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCalibrationText, i)
}

func (s *CalibrationContext) AllCalibration() []ICalibrationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ICalibrationContext); ok {
			len++
		}
	}

	tst := make([]ICalibrationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ICalibrationContext); ok {
			tst[i] = t.(ICalibrationContext)
			i++
		}
	}

	return tst
}

func (s *CalibrationContext) Calibration(i int) ICalibrationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICalibrationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICalibrationContext)
}

func (s *CalibrationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CalibrationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Calibration() (localctx ICalibrationContext) {
	localctx = NewCalibrationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, QasmParserRULE_calibration)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(596)
		p.Match(QasmParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(601)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == QasmParserLBRACE || _la == QasmParserCalibrationText {
		p.SetState(599)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserCalibrationText:
			{
				p.SetState(597)
				p.Match(QasmParserCalibrationText)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserLBRACE:
			{
				p.SetState(598)
				p.Calibration()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

		p.SetState(603)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(604)
		p.Match(QasmParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNamed returns the named rule contexts.
	GetNamed() INamedTermContext

	// GetUnnamed returns the unnamed rule contexts.
	GetUnnamed() IUnnamedTermContext

	// GetRest returns the rest rule contexts.
	GetRest() IOperationsContext

	// SetNamed sets the named rule contexts.
	SetNamed(INamedTermContext)

	// SetUnnamed sets the unnamed rule contexts.
	SetUnnamed(IUnnamedTermContext)

	// SetRest sets the rest rule contexts.
	SetRest(IOperationsContext)

	// Getter signatures
	NamedTerm() INamedTermContext
	UnnamedTerm() IUnnamedTermContext
	Operations() IOperationsContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	named   INamedTermContext
	unnamed IUnnamedTermContext
	rest    IOperationsContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = recycled[ExpressionContext](parser, 66)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetNamed() INamedTermContext { return s.named }

func (s *ExpressionContext) GetUnnamed() IUnnamedTermContext { return s.unnamed }

func (s *ExpressionContext) GetRest() IOperationsContext { return s.rest }

func (s *ExpressionContext) SetNamed(v INamedTermContext) { s.named = v }

func (s *ExpressionContext) SetUnnamed(v IUnnamedTermContext) { s.unnamed = v }

func (s *ExpressionContext) SetRest(v IOperationsContext) { s.rest = v }

func (s *ExpressionContext) NamedTerm() INamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedTermContext)
}

func (s *ExpressionContext) UnnamedTerm() IUnnamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnnamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnnamedTermContext)
}

func (s *ExpressionContext) Operations() IOperationsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperationsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperationsContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, QasmParserRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(608)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserIdentifier:
		{
			p.SetState(606)

			var _x = p.NamedTerm()

			localctx.(*ExpressionContext).named = _x
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit:
		{
			p.SetState(607)

			var _x = p.UnnamedTerm()

			localctx.(*ExpressionContext).unnamed = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(611)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserMINUS || _la == QasmParserInfixOperator {
		{
			p.SetState(610)

			var _x = p.Operations()

			localctx.(*ExpressionContext).rest = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperationsContext is an interface to support dynamic dispatch.
type IOperationsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_InfixOperator returns the _InfixOperator token.
	Get_InfixOperator() antlr.Token

	// GetS69 returns the s69 token.
	GetS69() antlr.Token

	// Get_tset1575 returns the _tset1575 token.
	Get_tset1575() antlr.Token

	// Set_InfixOperator sets the _InfixOperator token.
	Set_InfixOperator(antlr.Token)

	// SetS69 sets the s69 token.
	SetS69(antlr.Token)

	// Set_tset1575 sets the _tset1575 token.
	Set_tset1575(antlr.Token)

	// GetOperators returns the operators token list.
	GetOperators() []antlr.Token

	// SetOperators sets the operators token list.
	SetOperators([]antlr.Token)

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetTerms returns the terms rule context list.
	GetTerms() []ITermContext

	// SetTerms sets the terms rule context list.
	SetTerms([]ITermContext)

	// Getter signatures
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllInfixOperator() []antlr.TerminalNode
	InfixOperator(i int) antlr.TerminalNode
	AllMINUS() []antlr.TerminalNode
	MINUS(i int) antlr.TerminalNode

	// IsOperationsContext differentiates from other interfaces.
	IsOperationsContext()
}

type OperationsContext struct {
	antlr.BaseParserRuleContext
	parser         antlr.Parser
	_InfixOperator antlr.Token
	operators      []antlr.Token
	s69            antlr.Token
	_tset1575      antlr.Token
	_term          ITermContext
	terms          []ITermContext
}

func NewEmptyOperationsContext() *OperationsContext {
	var p = new(OperationsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operations
	return p
}

func InitEmptyOperationsContext(p *OperationsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_operations
}

func (*OperationsContext) IsOperationsContext() {}

func NewOperationsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperationsContext {
	var p = recycled[OperationsContext](parser, 67)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_operations

	return p
}

func (s *OperationsContext) GetParser() antlr.Parser { return s.parser }

func (s *OperationsContext) Get_InfixOperator() antlr.Token { return s._InfixOperator }

func (s *OperationsContext) GetS69() antlr.Token { return s.s69 }

func (s *OperationsContext) Get_tset1575() antlr.Token { return s._tset1575 }

func (s *OperationsContext) Set_InfixOperator(v antlr.Token) { s._InfixOperator = v }

func (s *OperationsContext) SetS69(v antlr.Token) { s.s69 = v }

func (s *OperationsContext) Set_tset1575(v antlr.Token) { s._tset1575 = v }

func (s *OperationsContext) GetOperators() []antlr.Token { return s.operators }

func (s *OperationsContext) SetOperators(v []antlr.Token) { s.operators = v }

func (s *OperationsContext) Get_term() ITermContext { return s._term }

func (s *OperationsContext) Set_term(v ITermContext) { s._term = v }

func (s *OperationsContext) GetTerms() []ITermContext { return s.terms }

func (s *OperationsContext) SetTerms(v []ITermContext) { s.terms = v }

func (s *OperationsContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *OperationsContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *OperationsContext) AllInfixOperator() []antlr.TerminalNode {
	return s.GetTokens(QasmParserInfixOperator)
}

func (s *OperationsContext) InfixOperator(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserInfixOperator, i)
}

func (s *OperationsContext) AllMINUS() []antlr.TerminalNode {
	return s.GetTokens(QasmParserMINUS)
}

func (s *OperationsContext) MINUS(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserMINUS, i)
}

func (s *OperationsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperationsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Operations() (localctx IOperationsContext) {
	localctx = NewOperationsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, QasmParserRULE_operations)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(615)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = _la == QasmParserMINUS || _la == QasmParserInfixOperator {
		{
			p.SetState(613)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperationsContext)._tset1575 = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserMINUS || _la == QasmParserInfixOperator) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperationsContext)._tset1575 = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		localctx.(*OperationsContext).operators = append(localctx.(*OperationsContext).operators, localctx.(*OperationsContext)._tset1575)
		{
			p.SetState(614)

			var _x = p.Term()

			localctx.(*OperationsContext)._term = _x
		}
		localctx.(*OperationsContext).terms = append(localctx.(*OperationsContext).terms, localctx.(*OperationsContext)._term)

		p.SetState(617)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNamed returns the named rule contexts.
	GetNamed() INamedTermContext

	// GetUnnamed returns the unnamed rule contexts.
	GetUnnamed() IUnnamedTermContext

	// SetNamed sets the named rule contexts.
	SetNamed(INamedTermContext)

	// SetUnnamed sets the unnamed rule contexts.
	SetUnnamed(IUnnamedTermContext)

	// Getter signatures
	NamedTerm() INamedTermContext
	UnnamedTerm() IUnnamedTermContext

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	named   INamedTermContext
	unnamed IUnnamedTermContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = recycled[TermContext](parser, 68)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) GetNamed() INamedTermContext { return s.named }

func (s *TermContext) GetUnnamed() IUnnamedTermContext { return s.unnamed }

func (s *TermContext) SetNamed(v INamedTermContext) { s.named = v }

func (s *TermContext) SetUnnamed(v IUnnamedTermContext) { s.unnamed = v }

func (s *TermContext) NamedTerm() INamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INamedTermContext)
}

func (s *TermContext) UnnamedTerm() IUnnamedTermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IUnnamedTermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IUnnamedTermContext)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, QasmParserRULE_term)
	p.SetState(621)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(619)

			var _x = p.NamedTerm()

			localctx.(*TermContext).named = _x
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(620)

			var _x = p.UnnamedTerm()

			localctx.(*TermContext).unnamed = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// INamedTermContext is an interface to support dynamic dispatch.
type INamedTermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetParameters returns the parameters rule contexts.
	GetParameters() IArgumentsContext

	// Get_subscript returns the _subscript rule contexts.
	Get_subscript() ISubscriptContext

	// SetParameters sets the parameters rule contexts.
	SetParameters(IArgumentsContext)

	// Set_subscript sets the _subscript rule contexts.
	Set_subscript(ISubscriptContext)

	// GetSubscripts returns the subscripts rule context list.
	GetSubscripts() []ISubscriptContext

	// SetSubscripts sets the subscripts rule context list.
	SetSubscripts([]ISubscriptContext)

	// Getter signatures
	Identifier() antlr.TerminalNode
	Arguments() IArgumentsContext
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext

	// IsNamedTermContext differentiates from other interfaces.
	IsNamedTermContext()
}

type NamedTermContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	parameters IArgumentsContext
	_subscript ISubscriptContext
	subscripts []ISubscriptContext
}

func NewEmptyNamedTermContext() *NamedTermContext {
	var p = new(NamedTermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_namedTerm
	return p
}

func InitEmptyNamedTermContext(p *NamedTermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_namedTerm
}

func (*NamedTermContext) IsNamedTermContext() {}

func NewNamedTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamedTermContext {
	var p = recycled[NamedTermContext](parser, 69)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_namedTerm

	return p
}

func (s *NamedTermContext) GetParser() antlr.Parser { return s.parser }

func (s *NamedTermContext) GetParameters() IArgumentsContext { return s.parameters }

func (s *NamedTermContext) Get_subscript() ISubscriptContext { return s._subscript }

func (s *NamedTermContext) SetParameters(v IArgumentsContext) { s.parameters = v }

func (s *NamedTermContext) Set_subscript(v ISubscriptContext) { s._subscript = v }

func (s *NamedTermContext) GetSubscripts() []ISubscriptContext { return s.subscripts }

func (s *NamedTermContext) SetSubscripts(v []ISubscriptContext) { s.subscripts = v }

func (s *NamedTermContext) Identifier() antlr.TerminalNode {
	return s.GetToken(QasmParserIdentifier, 0)
}

func (s *NamedTermContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

func (s *NamedTermContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *NamedTermContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *NamedTermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedTermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) NamedTerm() (localctx INamedTermContext) {
	localctx = NewNamedTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, QasmParserRULE_namedTerm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(623)
		p.Match(QasmParserIdentifier)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(625)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserLPAREN {
		{
			p.SetState(624)

			var _x = p.Arguments()

			localctx.(*NamedTermContext).parameters = _x
		}

	}
	p.SetState(630)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == QasmParserLBRACKET || _la == QasmParserPosition {
		{
			p.SetState(627)

			var _x = p.Subscript()

			localctx.(*NamedTermContext)._subscript = _x
		}
		localctx.(*NamedTermContext).subscripts = append(localctx.(*NamedTermContext).subscripts, localctx.(*NamedTermContext)._subscript)

		p.SetState(632)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IUnnamedTermContext is an interface to support dynamic dispatch.
type IUnnamedTermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNegated returns the negated rule contexts.
	GetNegated() ITermContext

	// GetNested returns the nested rule contexts.
	GetNested() ICompoundContext

	// Get_subscript returns the _subscript rule contexts.
	Get_subscript() ISubscriptContext

	// SetNegated sets the negated rule contexts.
	SetNegated(ITermContext)

	// SetNested sets the nested rule contexts.
	SetNested(ICompoundContext)

	// Set_subscript sets the _subscript rule contexts.
	Set_subscript(ISubscriptContext)

	// GetSubscripts returns the subscripts rule context list.
	GetSubscripts() []ISubscriptContext

	// SetSubscripts sets the subscripts rule context list.
	SetSubscripts([]ISubscriptContext)

	// Getter signatures
	PrefixOperator() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	Term() ITermContext
	IntegerLiteral() antlr.TerminalNode
	FloatLiteral() antlr.TerminalNode
	ImaginaryLiteral() antlr.TerminalNode
	TimingLiteral() antlr.TerminalNode
	StringLiteral() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	HardwareQubit() antlr.TerminalNode
	Compound() ICompoundContext
	AllSubscript() []ISubscriptContext
	Subscript(i int) ISubscriptContext

	// IsUnnamedTermContext differentiates from other interfaces.
	IsUnnamedTermContext()
}

type UnnamedTermContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	negated    ITermContext
	nested     ICompoundContext
	_subscript ISubscriptContext
	subscripts []ISubscriptContext
}

func NewEmptyUnnamedTermContext() *UnnamedTermContext {
	var p = new(UnnamedTermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_unnamedTerm
	return p
}

func InitEmptyUnnamedTermContext(p *UnnamedTermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_unnamedTerm
}

func (*UnnamedTermContext) IsUnnamedTermContext() {}

func NewUnnamedTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnnamedTermContext {
	var p = recycled[UnnamedTermContext](parser, 70)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_unnamedTerm

	return p
}

func (s *UnnamedTermContext) GetParser() antlr.Parser { return s.parser }

func (s *UnnamedTermContext) GetNegated() ITermContext { return s.negated }

func (s *UnnamedTermContext) GetNested() ICompoundContext { return s.nested }

func (s *UnnamedTermContext) Get_subscript() ISubscriptContext { return s._subscript }

func (s *UnnamedTermContext) SetNegated(v ITermContext) { s.negated = v }

func (s *UnnamedTermContext) SetNested(v ICompoundContext) { s.nested = v }

func (s *UnnamedTermContext) Set_subscript(v ISubscriptContext) { s._subscript = v }

func (s *UnnamedTermContext) GetSubscripts() []ISubscriptContext { return s.subscripts }

func (s *UnnamedTermContext) SetSubscripts(v []ISubscriptContext) { s.subscripts = v }

func (s *UnnamedTermContext) PrefixOperator() antlr.TerminalNode {
	return s.GetToken(QasmParserPrefixOperator, 0)
}

func (s *UnnamedTermContext) MINUS() antlr.TerminalNode {
	return s.GetToken(QasmParserMINUS, 0)
}

func (s *UnnamedTermContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *UnnamedTermContext) IntegerLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserIntegerLiteral, 0)
}

func (s *UnnamedTermContext) FloatLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserFloatLiteral, 0)
}

func (s *UnnamedTermContext) ImaginaryLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserImaginaryLiteral, 0)
}

func (s *UnnamedTermContext) TimingLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserTimingLiteral, 0)
}

func (s *UnnamedTermContext) StringLiteral() antlr.TerminalNode {
	return s.GetToken(QasmParserStringLiteral, 0)
}

func (s *UnnamedTermContext) TRUE() antlr.TerminalNode {
	return s.GetToken(QasmParserTRUE, 0)
}

func (s *UnnamedTermContext) FALSE() antlr.TerminalNode {
	return s.GetToken(QasmParserFALSE, 0)
}

func (s *UnnamedTermContext) HardwareQubit() antlr.TerminalNode {
	return s.GetToken(QasmParserHardwareQubit, 0)
}

func (s *UnnamedTermContext) Compound() ICompoundContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICompoundContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICompoundContext)
}

func (s *UnnamedTermContext) AllSubscript() []ISubscriptContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISubscriptContext); ok {
			len++
		}
	}

	tst := make([]ISubscriptContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISubscriptContext); ok {
			tst[i] = t.(ISubscriptContext)
			i++
		}
	}

	return tst
}

func (s *UnnamedTermContext) Subscript(i int) ISubscriptContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISubscriptContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISubscriptContext)
}

func (s *UnnamedTermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnnamedTermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) UnnamedTerm() (localctx IUnnamedTermContext) {
	localctx = NewUnnamedTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, QasmParserRULE_unnamedTerm)
	var _la int

	p.SetState(652)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserMINUS, QasmParserPrefixOperator:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(633)
			_la = p.GetTokenStream().LA(1)

			if !(_la == QasmParserMINUS || _la == QasmParserPrefixOperator) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(634)

			var _x = p.Term()

			localctx.(*UnnamedTermContext).negated = _x
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit:
		p.EnterOuterAlt(localctx, 2)
		p.SetState(644)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserIntegerLiteral:
			{
				p.SetState(635)
				p.Match(QasmParserIntegerLiteral)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserFloatLiteral:
			{
				p.SetState(636)
				p.Match(QasmParserFloatLiteral)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserImaginaryLiteral:
			{
				p.SetState(637)
				p.Match(QasmParserImaginaryLiteral)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserTimingLiteral:
			{
				p.SetState(638)
				p.Match(QasmParserTimingLiteral)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserStringLiteral:
			{
				p.SetState(639)
				p.Match(QasmParserStringLiteral)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserTRUE:
			{
				p.SetState(640)
				p.Match(QasmParserTRUE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserFALSE:
			{
				p.SetState(641)
				p.Match(QasmParserFALSE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserHardwareQubit:
			{
				p.SetState(642)
				p.Match(QasmParserHardwareQubit)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserUINT, QasmParserLPAREN:
			{
				p.SetState(643)

				var _x = p.Compound()

				localctx.(*UnnamedTermContext).nested = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(649)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == QasmParserLBRACKET || _la == QasmParserPosition {
			{
				p.SetState(646)

				var _x = p.Subscript()

				localctx.(*UnnamedTermContext)._subscript = _x
			}
			localctx.(*UnnamedTermContext).subscripts = append(localctx.(*UnnamedTermContext).subscripts, localctx.(*UnnamedTermContext)._subscript)

			p.SetState(651)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICompoundContext is an interface to support dynamic dispatch.
type ICompoundContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsCompoundContext differentiates from other interfaces.
	IsCompoundContext()
}

type CompoundContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyCompoundContext() *CompoundContext {
	var p = new(CompoundContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_compound
	return p
}

func InitEmptyCompoundContext(p *CompoundContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_compound
}

func (*CompoundContext) IsCompoundContext() {}

func NewCompoundContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CompoundContext {
	var p = recycled[CompoundContext](parser, 71)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_compound

	return p
}

func (s *CompoundContext) GetParser() antlr.Parser { return s.parser }

func (s *CompoundContext) CopyAll(ctx *CompoundContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *CompoundContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CompoundContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type CastContext struct {
	CompoundContext
	typ   IClassicalTypeContext
	inner IExpressionContext
}

func NewCastContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *CastContext {
	var p = recycled[CastContext](parser, 72)

	InitEmptyCompoundContext(&p.CompoundContext)
	p.parser = parser
	p.CopyAll(ctx.(*CompoundContext))

	return p
}

func (s *CastContext) GetTyp() IClassicalTypeContext { return s.typ }

func (s *CastContext) GetInner() IExpressionContext { return s.inner }

func (s *CastContext) SetTyp(v IClassicalTypeContext) { s.typ = v }

func (s *CastContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *CastContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CastContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *CastContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *CastContext) ClassicalType() IClassicalTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClassicalTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClassicalTypeContext)
}

func (s *CastContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

type PowerCallContext struct {
	CompoundContext
	parameters IArgumentsContext
}

func NewPowerCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PowerCallContext {
	var p = recycled[PowerCallContext](parser, 73)

	InitEmptyCompoundContext(&p.CompoundContext)
	p.parser = parser
	p.CopyAll(ctx.(*CompoundContext))

	return p
}

func (s *PowerCallContext) GetParameters() IArgumentsContext { return s.parameters }

func (s *PowerCallContext) SetParameters(v IArgumentsContext) { s.parameters = v }

func (s *PowerCallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PowerCallContext) POW() antlr.TerminalNode {
	return s.GetToken(QasmParserPOW, 0)
}

func (s *PowerCallContext) Arguments() IArgumentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentsContext)
}

type DurationOfContext struct {
	CompoundContext
	body IScopeContext
}

func NewDurationOfContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DurationOfContext {
	var p = recycled[DurationOfContext](parser, 74)

	InitEmptyCompoundContext(&p.CompoundContext)
	p.parser = parser
	p.CopyAll(ctx.(*CompoundContext))

	return p
}

func (s *DurationOfContext) GetBody() IScopeContext { return s.body }

func (s *DurationOfContext) SetBody(v IScopeContext) { s.body = v }

func (s *DurationOfContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DurationOfContext) DURATIONOF() antlr.TerminalNode {
	return s.GetToken(QasmParserDURATIONOF, 0)
}

func (s *DurationOfContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *DurationOfContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *DurationOfContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

type ParenthesisContext struct {
	CompoundContext
	inner IExpressionContext
}

func NewParenthesisContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ParenthesisContext {
	var p = recycled[ParenthesisContext](parser, 75)

	InitEmptyCompoundContext(&p.CompoundContext)
	p.parser = parser
	p.CopyAll(ctx.(*CompoundContext))

	return p
}

func (s *ParenthesisContext) GetInner() IExpressionContext { return s.inner }

func (s *ParenthesisContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *ParenthesisContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParenthesisContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *ParenthesisContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *ParenthesisContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (p *QasmParser) Compound() (localctx ICompoundContext) {
	localctx = NewCompoundContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, QasmParserRULE_compound)
	p.SetState(670)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserLPAREN:
		localctx = NewParenthesisContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(654)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(655)

			var _x = p.Expression()

			localctx.(*ParenthesisContext).inner = _x
		}
		{
			p.SetState(656)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserFLOAT, QasmParserINT, QasmParserSTRETCH, QasmParserUINT:
		localctx = NewCastContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(658)

			var _x = p.ClassicalType()

			localctx.(*CastContext).typ = _x
		}
		{
			p.SetState(659)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(660)

			var _x = p.Expression()

			localctx.(*CastContext).inner = _x
		}
		{
			p.SetState(661)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserPOW:
		localctx = NewPowerCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(663)
			p.Match(QasmParserPOW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(664)

			var _x = p.Arguments()

			localctx.(*PowerCallContext).parameters = _x
		}

	case QasmParserDURATIONOF:
		localctx = NewDurationOfContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(665)
			p.Match(QasmParserDURATIONOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(666)
			p.Match(QasmParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(667)

			var _x = p.Scope()

			localctx.(*DurationOfContext).body = _x
		}
		{
			p.SetState(668)
			p.Match(QasmParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentsContext is an interface to support dynamic dispatch.
type IArgumentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetItems returns the items rule context list.
	GetItems() []IExpressionContext

	// SetItems sets the items rule context list.
	SetItems([]IExpressionContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsArgumentsContext differentiates from other interfaces.
	IsArgumentsContext()
}

type ArgumentsContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_expression IExpressionContext
	items       []IExpressionContext
}

func NewEmptyArgumentsContext() *ArgumentsContext {
	var p = new(ArgumentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arguments
	return p
}

func InitEmptyArgumentsContext(p *ArgumentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_arguments
}

func (*ArgumentsContext) IsArgumentsContext() {}

func NewArgumentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentsContext {
	var p = recycled[ArgumentsContext](parser, 76)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_arguments

	return p
}

func (s *ArgumentsContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentsContext) Get_expression() IExpressionContext { return s._expression }

func (s *ArgumentsContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ArgumentsContext) GetItems() []IExpressionContext { return s.items }

func (s *ArgumentsContext) SetItems(v []IExpressionContext) { s.items = v }

func (s *ArgumentsContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserLPAREN, 0)
}

func (s *ArgumentsContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(QasmParserRPAREN, 0)
}

func (s *ArgumentsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ArgumentsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ArgumentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *ArgumentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *ArgumentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Arguments() (localctx IArgumentsContext) {
	localctx = NewArgumentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, QasmParserRULE_arguments)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(672)
		p.Match(QasmParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(684)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&86765787658352640) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
		{
			p.SetState(673)

			var _x = p.Expression()

			localctx.(*ArgumentsContext)._expression = _x
		}
		localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._expression)
		p.SetState(678)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 87, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
		for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
			if _alt == 1 {
				{
					p.SetState(674)
					p.Match(QasmParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(675)

					var _x = p.Expression()

					localctx.(*ArgumentsContext)._expression = _x
				}
				localctx.(*ArgumentsContext).items = append(localctx.(*ArgumentsContext).items, localctx.(*ArgumentsContext)._expression)

			}
			p.SetState(680)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 87, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
		}
		p.SetState(682)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserCOMMA {
			{
				p.SetState(681)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	}
	{
		p.SetState(686)
		p.Match(QasmParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionsContext is an interface to support dynamic dispatch.
type IExpressionsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetItems returns the items rule context list.
	GetItems() []IExpressionContext

	// SetItems sets the items rule context list.
	SetItems([]IExpressionContext)

	// Getter signatures
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsExpressionsContext differentiates from other interfaces.
	IsExpressionsContext()
}

type ExpressionsContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_expression IExpressionContext
	items       []IExpressionContext
}

func NewEmptyExpressionsContext() *ExpressionsContext {
	var p = new(ExpressionsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_expressions
	return p
}

func InitEmptyExpressionsContext(p *ExpressionsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_expressions
}

func (*ExpressionsContext) IsExpressionsContext() {}

func NewExpressionsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionsContext {
	var p = recycled[ExpressionsContext](parser, 77)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_expressions

	return p
}

func (s *ExpressionsContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionsContext) Get_expression() IExpressionContext { return s._expression }

func (s *ExpressionsContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ExpressionsContext) GetItems() []IExpressionContext { return s.items }

func (s *ExpressionsContext) SetItems(v []IExpressionContext) { s.items = v }

func (s *ExpressionsContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionsContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ExpressionsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *ExpressionsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *ExpressionsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Expressions() (localctx IExpressionsContext) {
	localctx = NewExpressionsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, QasmParserRULE_expressions)
	var _la int

	var _alt int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(688)

		var _x = p.Expression()

		localctx.(*ExpressionsContext)._expression = _x
	}
	localctx.(*ExpressionsContext).items = append(localctx.(*ExpressionsContext).items, localctx.(*ExpressionsContext)._expression)
	p.SetState(693)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 90, p.GetParserRuleContext())
	if p.HasError() {
		goto errorExit
	}
	for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
		if _alt == 1 {
			{
				p.SetState(689)
				p.Match(QasmParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(690)

				var _x = p.Expression()

				localctx.(*ExpressionsContext)._expression = _x
			}
			localctx.(*ExpressionsContext).items = append(localctx.(*ExpressionsContext).items, localctx.(*ExpressionsContext)._expression)

		}
		p.SetState(695)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 90, p.GetParserRuleContext())
		if p.HasError() {
			goto errorExit
		}
	}
	p.SetState(697)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserCOMMA {
		{
			p.SetState(696)
			p.Match(QasmParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISetContext is an interface to support dynamic dispatch.
type ISetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMembers returns the members rule contexts.
	GetMembers() IExpressionsContext

	// SetMembers sets the members rule contexts.
	SetMembers(IExpressionsContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	Expressions() IExpressionsContext

	// IsSetContext differentiates from other interfaces.
	IsSetContext()
}

type SetContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	members IExpressionsContext
}

func NewEmptySetContext() *SetContext {
	var p = new(SetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_set
	return p
}

func InitEmptySetContext(p *SetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_set
}

func (*SetContext) IsSetContext() {}

func NewSetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetContext {
	var p = recycled[SetContext](parser, 78)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_set

	return p
}

func (s *SetContext) GetParser() antlr.Parser { return s.parser }

func (s *SetContext) GetMembers() IExpressionsContext { return s.members }

func (s *SetContext) SetMembers(v IExpressionsContext) { s.members = v }

func (s *SetContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACE, 0)
}

func (s *SetContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACE, 0)
}

func (s *SetContext) Expressions() IExpressionsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionsContext)
}

func (s *SetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Set() (localctx ISetContext) {
	localctx = NewSetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, QasmParserRULE_set)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(699)
		p.Match(QasmParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(700)

		var _x = p.Expressions()

		localctx.(*SetContext).members = _x
	}
	{
		p.SetState(701)
		p.Match(QasmParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISubscriptContext is an interface to support dynamic dispatch.
type ISubscriptContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetMembers returns the members rule contexts.
	GetMembers() ISetContext

	// Get_index returns the _index rule contexts.
	Get_index() IIndexContext

	// SetMembers sets the members rule contexts.
	SetMembers(ISetContext)

	// Set_index sets the _index rule contexts.
	Set_index(IIndexContext)

	// GetItems returns the items rule context list.
	GetItems() []IIndexContext

	// SetItems sets the items rule context list.
	SetItems([]IIndexContext)

	// Getter signatures
	Position() antlr.TerminalNode
	LBRACKET() antlr.TerminalNode
	RBRACKET() antlr.TerminalNode
	Set() ISetContext
	AllIndex() []IIndexContext
	Index(i int) IIndexContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsSubscriptContext differentiates from other interfaces.
	IsSubscriptContext()
}

type SubscriptContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	members ISetContext
	_index  IIndexContext
	items   []IIndexContext
}

func NewEmptySubscriptContext() *SubscriptContext {
	var p = new(SubscriptContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_subscript
	return p
}

func InitEmptySubscriptContext(p *SubscriptContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_subscript
}

func (*SubscriptContext) IsSubscriptContext() {}

func NewSubscriptContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SubscriptContext {
	var p = recycled[SubscriptContext](parser, 79)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_subscript

	return p
}

func (s *SubscriptContext) GetParser() antlr.Parser { return s.parser }

func (s *SubscriptContext) GetMembers() ISetContext { return s.members }

func (s *SubscriptContext) Get_index() IIndexContext { return s._index }

func (s *SubscriptContext) SetMembers(v ISetContext) { s.members = v }

func (s *SubscriptContext) Set_index(v IIndexContext) { s._index = v }

func (s *SubscriptContext) GetItems() []IIndexContext { return s.items }

func (s *SubscriptContext) SetItems(v []IIndexContext) { s.items = v }

func (s *SubscriptContext) Position() antlr.TerminalNode {
	return s.GetToken(QasmParserPosition, 0)
}

func (s *SubscriptContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserLBRACKET, 0)
}

func (s *SubscriptContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(QasmParserRBRACKET, 0)
}

func (s *SubscriptContext) Set() ISetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISetContext)
}

func (s *SubscriptContext) AllIndex() []IIndexContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIndexContext); ok {
			len++
		}
	}

	tst := make([]IIndexContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIndexContext); ok {
			tst[i] = t.(IIndexContext)
			i++
		}
	}

	return tst
}

func (s *SubscriptContext) Index(i int) IIndexContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIndexContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIndexContext)
}

func (s *SubscriptContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOMMA)
}

func (s *SubscriptContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOMMA, i)
}

func (s *SubscriptContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SubscriptContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Subscript() (localctx ISubscriptContext) {
	localctx = NewSubscriptContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, QasmParserRULE_subscript)
	var _la int

	var _alt int

	p.SetState(721)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserPosition:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(703)
			p.Match(QasmParserPosition)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case QasmParserLBRACKET:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(704)
			p.Match(QasmParserLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(717)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case QasmParserLBRACE:
			{
				p.SetState(705)

				var _x = p.Set()

				localctx.(*SubscriptContext).members = _x
			}

		case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserCOLON, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
			{
				p.SetState(706)

				var _x = p.Index()

				localctx.(*SubscriptContext)._index = _x
			}
			localctx.(*SubscriptContext).items = append(localctx.(*SubscriptContext).items, localctx.(*SubscriptContext)._index)
			p.SetState(711)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 92, p.GetParserRuleContext())
			if p.HasError() {
				goto errorExit
			}
			for _alt != 2 && _alt != antlr.ATNInvalidAltNumber {
				if _alt == 1 {
					{
						p.SetState(707)
						p.Match(QasmParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(708)

						var _x = p.Index()

						localctx.(*SubscriptContext)._index = _x
					}
					localctx.(*SubscriptContext).items = append(localctx.(*SubscriptContext).items, localctx.(*SubscriptContext)._index)

				}
				p.SetState(713)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_alt = p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 92, p.GetParserRuleContext())
				if p.HasError() {
					goto errorExit
				}
			}
			p.SetState(715)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == QasmParserCOMMA {
				{
					p.SetState(714)
					p.Match(QasmParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(719)
			p.Match(QasmParserRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIndexContext is an interface to support dynamic dispatch.
type IIndexContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IExpressionContext

	// GetRest returns the rest rule contexts.
	GetRest() IIntervalEndContext

	// SetFirst sets the first rule contexts.
	SetFirst(IExpressionContext)

	// SetRest sets the rest rule contexts.
	SetRest(IIntervalEndContext)

	// Getter signatures
	Expression() IExpressionContext
	IntervalEnd() IIntervalEndContext

	// IsIndexContext differentiates from other interfaces.
	IsIndexContext()
}

type IndexContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IExpressionContext
	rest   IIntervalEndContext
}

func NewEmptyIndexContext() *IndexContext {
	var p = new(IndexContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_index
	return p
}

func InitEmptyIndexContext(p *IndexContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_index
}

func (*IndexContext) IsIndexContext() {}

func NewIndexContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IndexContext {
	var p = recycled[IndexContext](parser, 80)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_index

	return p
}

func (s *IndexContext) GetParser() antlr.Parser { return s.parser }

func (s *IndexContext) GetFirst() IExpressionContext { return s.first }

func (s *IndexContext) GetRest() IIntervalEndContext { return s.rest }

func (s *IndexContext) SetFirst(v IExpressionContext) { s.first = v }

func (s *IndexContext) SetRest(v IIntervalEndContext) { s.rest = v }

func (s *IndexContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IndexContext) IntervalEnd() IIntervalEndContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIntervalEndContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIntervalEndContext)
}

func (s *IndexContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IndexContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) Index() (localctx IIndexContext) {
	localctx = NewIndexContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, QasmParserRULE_index)
	var _la int

	p.SetState(728)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case QasmParserANGLE, QasmParserARRAY, QasmParserBIT, QasmParserBOOL, QasmParserCOMPLEX, QasmParserDURATION, QasmParserDURATIONOF, QasmParserFALSE, QasmParserFLOAT, QasmParserINT, QasmParserPOW, QasmParserSTRETCH, QasmParserTRUE, QasmParserUINT, QasmParserLPAREN, QasmParserMINUS, QasmParserPrefixOperator, QasmParserIntegerLiteral, QasmParserFloatLiteral, QasmParserImaginaryLiteral, QasmParserTimingLiteral, QasmParserStringLiteral, QasmParserHardwareQubit, QasmParserIdentifier:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(723)

			var _x = p.Expression()

			localctx.(*IndexContext).first = _x
		}
		p.SetState(725)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == QasmParserCOLON {
			{
				p.SetState(724)

				var _x = p.IntervalEnd()

				localctx.(*IndexContext).rest = _x
			}

		}

	case QasmParserCOLON:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(727)

			var _x = p.IntervalEnd()

			localctx.(*IndexContext).rest = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIntervalEndContext is an interface to support dynamic dispatch.
type IIntervalEndContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSecond returns the second rule contexts.
	GetSecond() IExpressionContext

	// GetThird returns the third rule contexts.
	GetThird() IExpressionContext

	// SetSecond sets the second rule contexts.
	SetSecond(IExpressionContext)

	// SetThird sets the third rule contexts.
	SetThird(IExpressionContext)

	// Getter signatures
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsIntervalEndContext differentiates from other interfaces.
	IsIntervalEndContext()
}

type IntervalEndContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	second IExpressionContext
	third  IExpressionContext
}

func NewEmptyIntervalEndContext() *IntervalEndContext {
	var p = new(IntervalEndContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_intervalEnd
	return p
}

func InitEmptyIntervalEndContext(p *IntervalEndContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = QasmParserRULE_intervalEnd
}

func (*IntervalEndContext) IsIntervalEndContext() {}

func NewIntervalEndContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IntervalEndContext {
	var p = recycled[IntervalEndContext](parser, 81)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = QasmParserRULE_intervalEnd

	return p
}

func (s *IntervalEndContext) GetParser() antlr.Parser { return s.parser }

func (s *IntervalEndContext) GetSecond() IExpressionContext { return s.second }

func (s *IntervalEndContext) GetThird() IExpressionContext { return s.third }

func (s *IntervalEndContext) SetSecond(v IExpressionContext) { s.second = v }

func (s *IntervalEndContext) SetThird(v IExpressionContext) { s.third = v }

func (s *IntervalEndContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(QasmParserCOLON)
}

func (s *IntervalEndContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(QasmParserCOLON, i)
}

func (s *IntervalEndContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *IntervalEndContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IntervalEndContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IntervalEndContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *QasmParser) IntervalEnd() (localctx IIntervalEndContext) {
	localctx = NewIntervalEndContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, QasmParserRULE_intervalEnd)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(730)
		p.Match(QasmParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(732)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&86765787658352640) != 0) || ((int64((_la-69)) & ^0x3f) == 0 && ((int64(1)<<(_la-69))&28549) != 0) {
		{
			p.SetState(731)

			var _x = p.Expression()

			localctx.(*IntervalEndContext).second = _x
		}

	}
	p.SetState(736)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == QasmParserCOLON {
		{
			p.SetState(734)
			p.Match(QasmParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(735)

			var _x = p.Expression()

			localctx.(*IntervalEndContext).third = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
