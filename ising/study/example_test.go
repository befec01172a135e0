package study_test

import (
	"context"
	"fmt"
	"log"

	"rfox/ising"
	"rfox/ising/study"
)

func Example() {
	plan := study.Paper()
	plan.Graphs, plan.Nodes, plan.Fields = []study.Graph{{Name: "er"}}, []int{4}, []float64{3}
	plan.Schedules, plan.Instances = []ising.Schedule{ising.X}, 5
	summary, err := study.Run(context.Background(), plan, study.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range summary {
		fmt.Printf("%s: hit rate %.2f; a guess has %.4f\n", row.Case, row.HitRate, row.GuessHitRate)
	}
	// Output: x on er with 4 spins and fields within 3: hit rate 1.00; a guess has 0.0625
}
