package words

import (
	"math"
	"testing"
)

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{Whole(-123456), "−123,456"}, {Whole(1234), "1,234"}, {Count(1, "shot"), "1 shot"}, {Count(0, "shot"), "0 shots"},
		{Number(999.7, 3), "1000"}, {Number(-2.5e-7, 3), "−2.5e−7"}, {Number(3e12, 3), "3e12"}, {Number(math.Inf(1), 3), "∞"},
		{Fixed(-1e-9, 2), "0.00"}, {Fixed(-1e100, 2), "−1e100"},
		{Percent(1), "100%"}, {Percent(0.9999), ">99.9%"}, {Percent(0.00012), "0.012%"}, {Percent(0), "0%"},
		{Angle(math.Pi), "π"}, {Angle(-3 * math.Pi / 4), "−3π/4"}, {Angle(2 * math.Pi / 7), "2π/7"}, {Angle(math.Pi / 1024), "π/1024"},
		{Angle(3.1416), "3.14"}, {Angle(0), "0"}, {Angle(1e-12), "1e−12"}, {Angle(math.NaN()), "NaN"},
		{Duration(6.8e-8), "68 ns"}, {Duration(0.0009999), "1 ms"}, {Duration(0), "0 s"},
		{Complex(-0.5-0.25i, 2), "−0.50 − 0.25i"}, {Complex(1e-9-1i, 1), "−1.0i"}, {Complex(0, 1), "0.0"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
