package canvas

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"testing"
)

func decode(t *testing.T, s *Scene, mostBytes int) (picture image.Image, file []byte) {
	t.Helper()
	file, err := s.PNG(mostBytes)
	if err == nil {
		picture, err = png.Decode(bytes.NewReader(file))
	}
	if err != nil {
		t.Fatal(err)
	}
	return picture, file
}

func TestFontsHaveTheSymbolsOfPhysics(t *testing.T) {
	for _, style := range []Style{Title, Body, Bits} {
		for _, r := range style.runs("πδΔθφλωμµ⟨⟩√†−×·…≤≥²⁻⁰⁹∞→±□") {
			for _, letter := range r.text {
				if !covers(r.face, letter) {
					t.Errorf("%+v lacks %c", style, letter)
				}
			}
		}
	}
}

// The tests of overlap trust a label's box, so this one holds it against the pixels.
func TestInkStaysInItsLabelsBox(t *testing.T) {
	upright := Caption.At(End)
	upright.Upright = true
	for _, style := range []Style{Title, Bits.At(Middle), upright} {
		s := new(Scene)
		s.Box(Rect{0, 0, 300, 300}, 0, Paper, NoPen)
		s.Text(Pt(150, 150), style, "|ψ⟩ = Wg[0] 量")
		picture, _ := decode(t, s, math.MaxInt)
		var inked []Point
		for y := range picture.Bounds().Dy() {
			for x := range picture.Bounds().Dx() {
				if red, _, _, _ := picture.At(x, y).RGBA(); red < 0xC000 {
					inked = append(inked, Pt(float64(x)+0.5, float64(y)+0.5).Times(1.0/fullDensity))
				}
			}
		}
		if ink, box := Enclose(inked...), s.Labels()[0].Box; !box.Grow(1).Holds(ink) || !ink.Grow(6).Holds(box) {
			t.Errorf("%+v inks %v for the box %v", style, ink, box)
		}
	}
}

func TestPNGKeepsFlatColoursAndShrinksToFit(t *testing.T) {
	s := new(Scene)
	s.Box(Rect{0, 0, 400, 200}, 0, Blue.Tint(0.04), NoPen)
	for i := range 400 {
		s.Line(Solid(Diverging.At(float64(i)/400), 1), Pt(float64(i), 20), Pt(float64(i*i%400), 199))
	}
	full, heavy := decode(t, s, math.MaxInt)
	if got := Colour(color.NRGBAModel.Convert(full.At(30, 10)).(color.NRGBA)); got != Blue.Tint(0.04) {
		t.Errorf("the ground is %v, want %v", got, Blue.Tint(0.04))
	}
	_, light := decode(t, s, len(heavy)/3)
	if len(light) > len(heavy)/3 || math.Abs(float64(PageWidth(light)-PageWidth(heavy))) > 1 || PageWidth(heavy) != full.Bounds().Dx()/2 {
		t.Errorf("%d bytes are shown %d wide, and %d bytes %d wide", len(heavy), PageWidth(heavy), len(light), PageWidth(light))
	}
}
