package transpile

import (
	"context"

	"rfox/qasm/circuit"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/native"
)

// Stage is a program as some pass left it, in gates that a simulator runs.
type Stage struct {
	Pass           string
	Circuit        *circuit.Circuit
	Initial, Final []int
}

// Stages compiles a circuit, and returns every program that there was after each pass.
func Stages(source *circuit.Circuit, target *Target, options Options) ([]Stage, error) {
	c, err := newCompilation(context.Background(), source, target, options)
	if err != nil {
		return nil, err
	}
	var stages []Stage
	err = c.run(pipeline(), func(done int) {
		name := pipeline()[done-1].name
		for _, r := range c.results {
			stages = append(stages, Stage{name, r.Circuit, r.InitialLayout, r.FinalLayout})
		}
		if c.results == nil {
			stages = append(stages, stageOf(c, name, c.virtual))
			for _, p := range c.placed {
				stages = append(stages, stageOf(c, name, p))
			}
		}
	})
	return stages, err
}

func stageOf[Q ir.Qubit](c *compilation, name string, p ir.Program[Q]) Stage {
	anywhere := native.Gates{Entangler: circuit.CZ, Runs: func(*circuit.Gate, ...int) bool { return true }}
	stage := Stage{Pass: name, Circuit: c.finished(native.Write(p, anywhere))}
	for wire := range p.Initial {
		stage.Initial, stage.Final = append(stage.Initial, int(p.Initial[wire])), append(stage.Final, int(p.Final[wire]))
	}
	return stage
}
