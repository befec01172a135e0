//go:build peers

package hardware

import (
	"strings"
	"testing"

	"rfox/internal/peers"
	"rfox/internal/peers/mockibm"
)

func TestHardwarePathInANotebook(t *testing.T) {
	t.Parallel()
	u := newUser(t)
	peers.Output(t, u.command("kernel", "install", "--prefix", u.dir))
	env := u.server.Env(u.dir)
	env["QISKIT_IBM_TOKEN"] = ""
	var session struct {
		Prompts []struct {
			Prompt   string
			Password bool
		}
		Typed string
		// Runs holds the text of each cell, for each time that the whole notebook was run.
		Runs [][]string
	}
	peers.Python(t, "hardware_notebook.py", map[string]any{
		"folder": u.dir, "env": env,
		"typed": [][2]string{
			{"%login", mockibm.Key},
			{"%%run --backend ibm_fez\nqubit q; bit c; h q; c = measure q;", "n"},
			{"%%run --backend ibm_fez\nqubit q; bit c; h q; c = measure q;", "y"},
		},
		"cells": []string{
			"%problem device --target ibm_fez --nodes 4 --seed 1 --as chain",
			"%solve chain --schedule all --slices 6 --shots 500 --backend least-busy --yes",
			"gate flip a { y a; }",
			"%%run --backend ibm_fez --yes --json\nqubit q; bit c; flip q; c = measure q;",
			"%jobs",
			"%solve chain --slices 7 --backend ibm_fez",
		},
	}, &session)

	if p := session.Prompts; len(p) != 3 || !p[0].Password || p[1].Password || !strings.Contains(p[1].Prompt, "Send it?") {
		t.Errorf("the prompts were %+v", p)
	}
	if !strings.Contains(session.Typed, "nothing was sent") || !strings.Contains(session.Typed, "Job job-1 ran") || strings.Contains(session.Typed, "mock-") {
		t.Errorf("the typed cells gave %s", session.Typed)
	}
	for run, notice := range []string{"estimated QPU time", "already sent, as job job-2"} {
		for cell, wanted := range map[int][]string{
			1: {notice, "uniform noise", "Job job-2 ran on ibm_kingston", "image/png"}, 3: {`\"1\": 1024`}, 4: {"3 jobs on record"}, 5: {"nothing was sent", "--yes"},
		} {
			for _, want := range wanted {
				if text := session.Runs[run][cell]; !strings.Contains(text, want) || strings.Contains(text, "mock-") {
					t.Errorf("run %d, cell %d lacks %q or shows a secret: %.2000s", run, cell, want, text)
				}
			}
		}
	}
	if jobs := u.server.Jobs(); len(jobs) != 3 {
		t.Errorf("the mock holds %d jobs", len(jobs))
	}
}
