package qasm_test

import (
	"fmt"
	"strings"
	"testing"

	"rfox/qasm/circuit"
)

// expressions gives, for operands a and b, an expression and its value as the type of the result.
// Most are the specification's own examples.
var expressions = []struct{ a, b, expression, result, want string }{
	{"int[32] 2", "int[32] 3", "a * b + b / a - b % a + a ** b", "int", "14"},
	{"int -7", "int 2", "10 * (a / b) + a % b", "int", "-31"},
	{"int 2", "int 3", "-a ** a ** b", "int", "-256"},
	{"int 2", "int -2", "a ** b", "float", "0.25"},
	{"int 1", "int 100", "(a << b) / 2 ** 98", "int", "4"},
	{"int[8] 127", "int[8] 1", "a + b", "int", "-128"},
	{"int[8] 127", "int[16] 1", "a + b", "int", "128"},
	{"uint[4] 1", "uint[4] 2", "a - b", "int", "15"},
	{"uint[4] 1", "int[4] -2", "a + b", "int", "15"},
	{"uint 1", "uint 2", "a - b", "int", "-1"},
	{"int -1", "int 0", "uint(a)", "uint", "18446744073709551615"},
	{"uint[64] 0xffff_ffff_ffff_ffff", "uint[64] 3", "a * b", "uint", "18446744073709551613"},
	{"int[128] -0b11", "int[128] 0o100", "a ** 3 * b >> 2", "int", "-432"},
	{"int[4] -3", "int 0", "int[4](uint[4](a)) == a && uint[4](a) == 13", "bool", "true"},
	{"int -1", "uint[8] 1", "a < b", "bool", "true"},
	{"float -2.7", "float 2.7", "10 * int(a) + int(b)", "int", "-18"},

	{`bit[8] "10001111"`, `bit[8] "0111_0000"`, "a << 1", "bit[8]", `"00011110"`},
	{`bit[8] "10001111"`, "int 2", "rotl(a, b)", "bit[8]", `"00111110"`},
	{`bit[8] "10001111"`, "int -10", "rotr(a, b)", "bit[8]", `"00111110"`},
	{`bit[8] "10001111"`, `bit[8] "01110001"`, "~(a & b) ^ (a | b)", "bit[8]", `"00000001"`},
	{`bit[4] "1110"`, "int 0", "100 * int[4](a) + int(a) + uint[8](a)", "int", "-172"},
	{"bit[100] 1", "int 99", "popcount(~(a << b)) + int((a << b)[-1])", "int", "100"},
	{"uint[6] 37", "int 3", "100 * popcount(a) + rotl(a, b)", "int", "344"},
	{"int[32] 15", "int 2", "a[0:b:7]", "bit[4]", `"0011"`},
	{"int[4] -6", "int 0", "bit[4](a)", "bit[4]", `"1010"`},
	{"bool true", "bit 0", "!a || b || a == bool(b)", "bool", "false"},
	{"int 0", "int 5", "a != 0 && b / a > 1", "bool", "false"},

	{"angle[4] 7 * (pi / 8)", "angle[4] pi / 8", "bit[4](a + b)", "bit[4]", `"1000"`},
	{"angle[4] 7 * (pi / 8)", "angle[4] pi / 8", "bit[4](b - a)", "bit[4]", `"1010"`},
	{"angle[4] 7 * (pi / 8)", "uint[4] 2", "bit[4](a / b)", "bit[4]", `"0011"`},
	{"angle[4] 5 * (pi / 4)", "uint[4] 2", "b * a", "angle[4]", "pi/2"},
	{"angle[4] 5 * (pi / 4)", "angle[4] pi / 8", "a / b", "uint[4]", "10"},
	{"angle[4] pi / 4", "int 0", "bit[4](-a)", "bit[4]", `"1110"`},
	{"angle[4] 9 * (pi / 8)", "int 2", "(a << b) == pi / 2 && (a >> b) == pi / 4", "bool", "true"},
	{"float -pi / 2", "float 5 * pi", "bit[2](angle[2](a) ^ angle[2](b))", "bit[2]", `"01"`},
	{"float pi / 4", "float 3 * pi / 4", "10 * uint(bit[2](angle[2](b))) + uint(bit[2](angle[2](a)))", "int", "20"},
	{`bit[4] "0110"`, "int 0", "bit[6](angle[6](angle[4](a)))", "bit[6]", `"011000"`},
	{"angle pi", "float 0.25", "cos(a) + a * b / pi", "float", "-0.75"},

	{"float[32] 0.1", "float[16] 0.1", "float(a) - float(b)", "float[32]", "2.4415552616119385e-05"},
	{"float 7.5", "int 2", "mod(a, b) + floor(-a) + ceiling(a) + pow(b, 3) + sqrt(2 * b)", "float", "11.5"},
	{"float 0.5", "float 1", "arcsin(a) + arccos(a) + 2 * arctan(b) + tan(0) + sin(0)", "float[32]", "3.1415927410125732"},
	{"float euler", "float τ", "log(a) + exp(0) + b / π + log(ℇ)", "float", "5.0"},
	{"complex 10.0 + 5.0im", "complex[float[64]] -2.0 - 7.0im", "a * b + (a - b)", "complex", "27.0 - 68.0im"},
	{"complex 10.0 + 5.0im", "complex -2.0 - 7.0im", "53 * imag(a / b) + real(a ** b)", "float[32]", "60.10694885253906"},
	{"complex -4", "complex 0", "sqrt(a) + exp(b)", "complex", "1.0 + 2.0im"},
	{"duration 500ns", "duration 1µs", "(a + 2 * b - b / 2) / 1ms", "float[32]", "0.0020000000949949026"},
	{"duration 100dt", "duration 20dt", "a - b * 1.5", "duration", "70dt"},
	{"duration 1s", "duration 999ms", "a > b", "bool", "true"},
}

// TestExpressions computes each expression as a constant, from variables, and while the circuit runs.
func TestExpressions(t *testing.T) {
	forms := map[string]string{
		"constant": "const %s a = %s; const %s b = %s;",
		"variable": "%s a = %s; %s b = %s;",
		"late":     "%[1]s a; %[3]s b; qubit q; x q; bit m = measure q; if (m) { a = %[2]s; b = %[4]s; }",
	}
	for _, e := range expressions {
		typeA, a, _ := strings.Cut(e.a, " ")
		typeB, b, _ := strings.Cut(e.b, " ")
		for name, form := range forms {
			t.Run(name+" "+e.expression, func(t *testing.T) {
				text := fmt.Sprintf(form, typeA, a, typeB, b) + fmt.Sprintf("output array[%s, 1] r; r[0] = %s;", e.result, e.expression)
				source := &circuit.Source{Text: "// outputs: r = {" + e.want + "}"}
				c := compileCell(t, text)
				checkResult(t, source, c)
				checkResult(t, source, rewritten(t, c))
			})
		}
	}
}
