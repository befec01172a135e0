package ising_test

import (
	"context"
	"fmt"
	"log"

	"rfox/ising"
)

func Example() {
	problem, err := ising.ParseProblem("chain.csv", "u,v,J\n0,1\n1,2,-0.5\n0,0,0.3\n2,2,-0.8\n")
	if err != nil {
		log.Fatal(err)
	}
	ground, err := problem.Ground(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	scores, err := ising.Score(context.Background(), problem, ground, map[string]int{"011": 700, "100": 300})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("ground state %s at %.1f, in %.0f%% of the shots\n", ground.Bits, ground.Energy, 100*scores.Metrics.GroundProbability)
	// Output: ground state 011 at -2.6, in 70% of the shots
}
