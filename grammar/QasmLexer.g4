// The tokens of OpenQASM 3.1 and 2.0.
//
// Every character belongs to some token, so lexing never fails: what is not OpenQASM becomes one of
// the tokens at the end of the default mode, which no parser rule takes.
//
// Three choices depend on context, and are made by the token stream that feeds the parser:
//   - a word that only the other version reserves is an Identifier;
//   - the "@" of a modifier does not begin an Annotation, even in "ctrl @x a, b";
//   - what lies between the braces after "cal" or "defcal" is read in the mode CALIBRATION.
lexer grammar QasmLexer;

// Words that both versions reserve.
OPENQASM : 'OPENQASM';
INCLUDE  : 'include';
QREG     : 'qreg';
CREG     : 'creg';
GATE     : 'gate';
MEASURE  : 'measure';
RESET    : 'reset';
BARRIER  : 'barrier';
IF       : 'if';

// The word that OpenQASM 2 alone reserves.
OPAQUE : 'opaque';

// Words that OpenQASM 3 alone reserves: from ANGLE to WHILE, in alphabetical order.
ANGLE         : 'angle';
ARRAY         : 'array';
BIT           : 'bit';
BOOL          : 'bool';
BOX           : 'box';
BREAK         : 'break';
CAL           : 'cal';
CASE          : 'case';
COMPLEX       : 'complex';
CONST         : 'const';
CONTINUE      : 'continue';
CTRL          : 'ctrl';
DEF           : 'def';
DEFAULT       : 'default';
DEFCAL        : 'defcal';
DEFCALGRAMMAR : 'defcalgrammar';
DELAY         : 'delay';
DURATION      : 'duration';
DURATIONOF    : 'durationof';
ELSE          : 'else';
END           : 'end';
EXTERN        : 'extern';
FALSE         : 'false';
FLOAT         : 'float';
FOR           : 'for';
GPHASE        : 'gphase';
IM            : 'im';
IN            : 'in';
INPUT         : 'input';
INT           : 'int';
INV           : 'inv';
LET           : 'let';
MUTABLE       : 'mutable';
NEGCTRL       : 'negctrl';
OUTPUT        : 'output';
POW           : 'pow';
QUBIT         : 'qubit';
READONLY      : 'readonly';
RETURN        : 'return';
STRETCH       : 'stretch';
SWITCH        : 'switch';
TRUE          : 'true';
UINT          : 'uint';
VOID          : 'void';
WHILE         : 'while';

// Punctuation.
LPAREN    : '(';
RPAREN    : ')';
LBRACKET  : '[';
RBRACKET  : ']';
LBRACE    : '{';
RBRACE    : '}';
SEMICOLON : ';';
COMMA     : ',';
COLON     : ':';
ARROW     : '->';
AT        : '@';
DIM       : '#dim';

// Operators. Those that only ever stand between two operands share a token.
EQUALS             : '=';
MINUS              : '-';
CONCATENATE        : '++';
PrefixOperator     : '!' | '~';
CompoundAssignment : ([-+*/%&|^~] | '**' | '<<' | '>>') '=';
InfixOperator      : [+*/%&|^<>] | '**' | '<<' | '>>' | '&&' | '||' | [<>=!] '=';

// Lines that are meant for other tools.
Pragma     : '#'? 'pragma' (Blank RestOfLine)?;
Annotation : '@' Name ('.' Name)* (Blank RestOfLine)?;

IntegerLiteral
    : Decimal
    | '0' [bB] [01] ('_'? [01])*
    | '0o' [0-7] ('_'? [0-7])*
    | '0' [xX] [0-9a-fA-F] ('_'? [0-9a-fA-F])*
    ;
FloatLiteral     : Real;
ImaginaryLiteral : (Decimal | Real) Blank* 'im';
TimingLiteral    : (Decimal | Real) Blank* ('dt' | [num\u00B5\u03BC]? 's');

// A file's name or a string of bits, by where it stands.
StringLiteral : '"' ~["\r\n]* '"' | '\'' ~['\r\n]* '\'';

// The commonest subscript by far, as one token. The parser also takes it as three.
Position : '[' [0-9]+ ']';

HardwareQubit : '$' [0-9]+;
Identifier    : Name;

Whitespace   : [ \t\r\n]+ -> skip;
LineComment  : '//' RestOfLine -> channel(HIDDEN);
BlockComment : '/*' CommentText '*'+ '/' -> channel(HIDDEN);

// Mistakes, which are tokens so that each can have a message of its own.
UnclosedComment : '/*' CommentText '*'*;
UnclosedString  : '"' ~["\r\n]* | '\'' ~['\r\n]*;
MalformedNumber : (Decimal | Real) (Letter | [0-9.])+;
CurlyString     : CurlyQuote ~["'\u2018\u2019\u201C\u201D;\r\n]* (CurlyQuote | ["']);
LongDash        : [\u2010-\u2015\u2212] '>'?;
StrayCharacter  : .;

fragment Blank       : [ \t];
fragment CurlyQuote  : [\u2018\u2019\u201C\u201D];
fragment RestOfLine  : ~[\r\n]*;
fragment CommentText : (~'*' | '*'+ ~[*/])*;
fragment Letter      : [_\p{L}\p{Nl}];
fragment Name        : Letter (Letter | [0-9])*;
fragment Decimal     : [0-9] ('_'? [0-9])*;
fragment Exponent    : [eE] [-+]? Decimal;
fragment Real        : Decimal Exponent | (Decimal '.' Decimal? | '.' Decimal) Exponent?;

// The body of a calibration is in another language, of which only the braces are known.
mode CALIBRATION;

CalibrationText : ~[{}]+;
