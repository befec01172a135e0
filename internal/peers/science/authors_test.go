//go:build peers

package science

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sort"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"rfox/internal/peers"
	"rfox/ising"
	"rfox/ising/study"
)

// variation is the total variation between some shots and the distribution they may come from.
func variation(counts map[int]int, shots int, probabilities []float64) float64 {
	excess := 0.0
	for outcome, count := range counts {
		excess += max(0, float64(count)/float64(shots)-probabilities[outcome])
	}
	return excess
}

// shotNoise returns the mean and standard deviation of the variation of a distribution's own samples.
func shotNoise(shots int, probabilities []float64) (mean, deviation float64) {
	cumulative := floats.CumSum(make([]float64, len(probabilities)), probabilities)
	random, variations := rand.New(rand.NewPCG(1, 1)), make([]float64, 40)
	for i := range variations {
		counts := map[int]int{}
		for range shots {
			counts[sort.SearchFloat64s(cumulative, random.Float64()*cumulative[len(cumulative)-1])]++
		}
		variations[i] = variation(counts, shots, probabilities)
	}
	return stat.MeanStdDev(variations, nil)
}

func TestTheAuthorsSimulatedCountsAreOursWithinShotNoise(t *testing.T) {
	files := must(filepath.Glob(filepath.Join(peers.Reference(t), "sherbrooke", "*", "*.aer.json")))
	if len(files) != 27 {
		t.Fatalf("%d files, want 27", len(files))
	}
	for _, file := range files {
		s := schedule{
			Problem: must(ising.ParseProblem("problem", string(must(os.ReadFile(filepath.Join(filepath.Dir(file), "problem.json")))))),
			Params: ising.Params{
				Schedule: must(ising.ParseSchedule(strings.TrimSuffix(filepath.Base(file), ".aer.json"))),
				Slices:   50, Delta: ising.DefaultDelta, AsPublished: true,
			},
		}
		probabilities := make([]float64, 1<<s.Problem.Spins())
		for index, a := range finalState(t, s.compile(t)).All() {
			probabilities[index] = real(a)*real(a) + imag(a)*imag(a)
		}
		counts, shots := map[int]int{}, 0
		for bits, count := range must(ising.ParseCounts(file, string(must(os.ReadFile(file))))) {
			counts[int(must(strconv.ParseInt(bits, 2, 64)))], shots = count, shots+count
		}
		mean, deviation := shotNoise(shots, probabilities)
		got := variation(counts, shots, probabilities)
		report := t.Logf
		if !(got <= mean+4*deviation) {
			report = t.Errorf
		}
		report("%s %s: variation %.4f, shot noise %.4f ± %.4f (%+.1f σ)", filepath.Base(filepath.Dir(file)), s.Schedule, got, mean, deviation, (got-mean)/deviation)
	}
}

// authorsGraphs returns the graph of each published ensemble, named as in "er-7".
func authorsGraphs(tb testing.TB) []study.Graph {
	var edges map[string][][2]int
	must(0, json.Unmarshal(must(os.ReadFile(filepath.Join(peers.Reference(tb), "ensemble-graphs.json"))), &edges))
	var graphs []study.Graph
	for _, kind := range study.Paper().Graphs {
		for _, nodes := range study.Paper().Nodes {
			name, problem := fmt.Sprintf("%s-%d", kind.Name, nodes), &ising.Problem{Fields: make([]float64, nodes)}
			for _, e := range edges[name] {
				problem.Edges = append(problem.Edges, ising.Edge{U: e[0], V: e[1], J: 1})
			}
			graphs = append(graphs, study.GraphOf(name, problem))
		}
	}
	return graphs
}

func TestTheAuthorsEnsembleMeansAreOursWithinFourStandardErrors(t *testing.T) {
	plan := study.Paper()
	plan.Graphs, plan.AsPublished, plan.Seed = authorsGraphs(t), true, 1
	ours := map[string]study.Summary{}
	for _, row := range must(study.Run(t.Context(), plan, study.Options{})) {
		ours[fmt.Sprintf("%s %g %s", row.Graph, row.Field, row.Schedule)] = row
	}
	text := must(os.ReadFile(filepath.Join(peers.Reference(t), "ensemble.csv")))
	published := must(csv.NewReader(strings.NewReader(string(text))).ReadAll())[1:]
	if len(published) != 72 || len(ours) != 72 {
		t.Fatalf("%d published means and %d of ours, want 72", len(published), len(ours))
	}
	var scores []float64
	for _, cells := range published {
		name := fmt.Sprintf("%s-%s %s %s", cells[0], cells[1], cells[2], cells[3])
		row, mean, deviation := ours[name], must(strconv.ParseFloat(cells[5], 64)), must(strconv.ParseFloat(cells[6], 64))
		score := (row.MeanCostDifference - mean) / (math.Hypot(row.SDCostDifference, deviation) / math.Sqrt(150))
		if scores = append(scores, math.Abs(score)); !(math.Abs(score) < 4) {
			t.Errorf("%s: mean %.2f, published %.2f: %.1f standard errors apart", name, row.MeanCostDifference, mean, score)
		}
	}
	t.Logf("at most %.2f standard errors apart; root mean square %.2f", floats.Max(scores), floats.Norm(scores, 2)/math.Sqrt(72))
}
