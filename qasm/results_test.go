package qasm_test

import (
	"cmp"
	"math"
	"math/cmplx"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// archives returns those in a folder of testdata, by name.
func archives(tb testing.TB, folder string) map[string]*txtar.Archive {
	paths, _ := filepath.Glob(filepath.Join("testdata", folder, "*.txtar"))
	if paths == nil {
		tb.Fatalf("no archives in %s", folder)
	}
	named := map[string]*txtar.Archive{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		named[strings.TrimSuffix(filepath.Base(path), ".txtar")] = archive
	}
	return named
}

// programs visits the files of the archives in a folder of testdata, each as a subtest. One whose
// name ends in .cell is read as a cell, and those that end in .inc are there to be included.
func programs(t *testing.T, folder string, test func(*testing.T, *circuit.Source, qasm.Options)) {
	for subject, archive := range archives(t, folder) {
		include := func(_ *circuit.Source, name string) (*circuit.Source, error) {
			for _, file := range archive.Files {
				if file.Name == name {
					return &circuit.Source{Name: name, Text: string(file.Data)}, nil
				}
			}
			return nil, os.ErrNotExist
		}
		for _, file := range archive.Files {
			if filepath.Ext(file.Name) == ".inc" {
				continue
			}
			source := &circuit.Source{Name: file.Name, Text: string(file.Data)}
			options := qasm.Options{Cell: filepath.Ext(file.Name) == ".cell", Include: include, Inputs: directive(source, "inputs")}
			t.Run(subject+"/"+file.Name, func(t *testing.T) { test(t, source, options) })
		}
	}
}

// directive returns the pairs of all comments such as "// outputs: a = 1; b = 2", or nil.
func directive(source *circuit.Source, name string) map[string]string {
	var pairs map[string]string
	for _, found := range regexp.MustCompile("// "+name+": (.*)").FindAllStringSubmatch(source.Text, -1) {
		for pair := range strings.SplitSeq(found[1], "; ") {
			if pairs == nil {
				pairs = map[string]string{}
			}
			key, value, _ := strings.Cut(pair, " = ")
			pairs[key] = value
		}
	}
	return pairs
}

func compileCell(t testing.TB, text string) *circuit.Circuit {
	t.Helper()
	program, err := qasm.Compile(t.Context(), &circuit.Source{Name: "cell", Text: text}, qasm.Options{Cell: true, Unbound: true})
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	return program.Circuit
}

// rewritten returns a circuit as it is after being written out and read back.
func rewritten(t *testing.T, c *circuit.Circuit) *circuit.Circuit {
	t.Helper()
	text, err := qasm.Write(c)
	if err != nil {
		t.Fatal(err)
	}
	return compileCell(t, text)
}

const shots = 4000

// TestResults runs programs whose comments give the right result:
//
//	// counts: KEY = SHARE; …      a share of 1 may be left out
//	// state: BITS = CHANCE; …     likewise
//	// amplitudes: BITS = COMPLEX; …
//	// outputs: NAME = VALUE; …    the same in every shot
//	// fails: message = TEXT       the run ends with this error
//
// Each must give that result again once its circuit has been written out and read back.
func TestResults(t *testing.T) {
	programs(t, "results", func(t *testing.T, source *circuit.Source, options qasm.Options) {
		program, err := qasm.Compile(t.Context(), source, options)
		if err != nil {
			t.Fatal(err)
		}
		if err := qasm.Check(t.Context(), source, options).Err(); err != nil {
			t.Errorf("it compiles, yet the check finds %v", err)
		}
		checkResult(t, source, program.Circuit)
		if directive(source, "fails") == nil {
			t.Run("rewritten", func(t *testing.T) { checkResult(t, source, rewritten(t, program.Circuit)) })
		}
	})
}

func checkResult(t *testing.T, source *circuit.Source, c *circuit.Circuit) {
	counts, state, amplitudes := directive(source, "counts"), directive(source, "state"), directive(source, "amplitudes")
	outputs, fails := directive(source, "outputs"), directive(source, "fails")
	if len(counts)+len(state)+len(amplitudes)+len(outputs)+len(fails) == 0 {
		t.Fatal("the program states no result")
	}
	result, err := sim.Run(t.Context(), c, sim.Options{Shots: shots, Seed: 1, KeepState: true, Threads: 1})
	if fails != nil || err != nil {
		if err == nil || fails == nil || !strings.Contains(err.Error(), fails["message"]) {
			t.Errorf("got the error %v, want %q", err, fails["message"])
		}
		return
	}
	checkShares(t, counts, 0.03, func(key string) float64 { return float64(result.Counts[key]) / shots }, result.Counts)
	amplitude := func(bits string) complex128 {
		index, _ := strconv.ParseInt(bits, 2, 64)
		return result.State.Amplitude(int(index))
	}
	checkShares(t, state, 1e-9, func(bits string) float64 { return math.Pow(cmplx.Abs(amplitude(bits)), 2) }, "the state")
	for bits, text := range amplitudes {
		if want, err := strconv.ParseComplex(text, 128); err != nil || cmplx.Abs(amplitude(bits)-want) > 1e-9 {
			t.Errorf("%s has the amplitude %v, want %s", bits, amplitude(bits), text)
		}
	}
	for name, want := range outputs {
		if result.Outputs[name][want] != shots {
			t.Errorf("%s is %v, want %s", name, result.Outputs[name], want)
		}
	}
}

func checkShares(t *testing.T, wanted map[string]string, tolerance float64, share func(string) float64, all any) {
	total := 0.0
	for key, text := range wanted {
		want, err := strconv.ParseFloat(cmp.Or(text, "1"), 64)
		if total += share(key); err != nil || math.Abs(share(key)-want) > tolerance {
			t.Errorf("%s has a share of %g in %v, want %g", key, share(key), all, want)
		}
	}
	if wanted != nil && math.Abs(total-1) > 1e-9 {
		t.Errorf("other outcomes have a share of %g in %v", 1-total, all)
	}
}
