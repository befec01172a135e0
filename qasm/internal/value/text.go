package value

import (
	"math"
	"strconv"
	"strings"

	"rfox/qasm/circuit"
)

// String writes the value as OpenQASM does.
func (v Value) String() string {
	switch t := v.Type(); {
	case t.IsArray():
		rows := make([]string, len(v.Rows()))
		for i, row := range v.Rows() {
			rows[i] = row.String()
		}
		return "{" + strings.Join(rows, ", ") + "}"
	case t.Kind == Bool:
		return strconv.FormatBool(v.Truth())
	case t.Kind == Bit && t.Width > 0:
		digits := v.whole().big().Text(2)
		return `"` + strings.Repeat("0", t.Bits()-len(digits)) + digits + `"`
	case t.IsWhole() && v.bulk == nil:
		return strconv.Itoa(v.Int())
	case t.IsWhole():
		return v.whole().big().String()
	case t.Kind == Complex:
		return joinParts(decimal(real(v.number())), decimal(imag(v.number()))+"im")
	case t.Kind == Duration:
		return v.durationText()
	}
	return circuit.FormatAngle(v.Float())
}

func (v Value) durationText() string {
	seconds, ticks := v.Time()
	inTicks := strconv.FormatFloat(ticks, 'f', -1, 64) + "dt"
	inSeconds := strconv.FormatFloat(seconds, 'g', -1, 64) + "s"
	if nanoseconds := math.Round(seconds * 1e9); nanoseconds/1e9 == seconds && math.Abs(seconds) < 1 {
		inSeconds = strconv.FormatFloat(nanoseconds, 'f', -1, 64) + "ns"
	}
	switch {
	case ticks == 0:
		return inSeconds
	case seconds == 0:
		return inTicks
	}
	return joinParts(inSeconds, inTicks)
}

func decimal(x float64) string {
	text := strconv.FormatFloat(x, 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

func joinParts(first, second string) string {
	if size, negative := strings.CutPrefix(second, "-"); negative {
		return first + " - " + size
	}
	return first + " + " + second
}
