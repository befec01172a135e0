package spectrum_test

import (
	"context"
	"fmt"
	"log"

	"rfox/ising"
	"rfox/ising/spectrum"
)

// One spin in a field of 1 has the gap 2√((1−s)² + s²) under the x schedule.
func ExampleGaps() {
	gaps, err := spectrum.Gaps(context.Background(), &ising.Problem{Fields: []float64{1}}, spectrum.Options{Slices: 4})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f\n", gaps[ising.X])
	// Output: [2.000 1.581 1.414 1.581]
}

func ExampleEffective() {
	pair := &ising.Problem{Fields: []float64{1, 0}, Edges: []ising.Edge{{U: 0, V: 1, J: 1}}}
	terms, err := spectrum.Effective(pair, 0.1, 100)
	if err != nil {
		log.Fatal(err)
	}
	for _, term := range terms {
		fmt.Printf("%+.5f %s\n", term.Coefficient, term.Name())
	}
	// Output:
	// +3.14159 X0
	// +1.57080 X1
	// +1.00000 X0 X1
	// -0.00210 Y0
	// -0.00628 Y0 X1
}
