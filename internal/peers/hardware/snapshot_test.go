//go:build peers

package hardware

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"rfox/ibm"
	"rfox/internal/peers"
)

func sitePackages(t *testing.T) string {
	script := "import sysconfig; print(sysconfig.get_path('purelib'))"
	return strings.TrimSpace(string(peers.Output(t, exec.Command(peers.Tool(t, "python"), "-c", script))))
}

func read(t *testing.T, path ...string) []byte {
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSnapshotsAreWhatTheGeneratorMakes(t *testing.T) {
	t.Parallel()
	fresh := t.TempDir()
	peers.Output(t, exec.Command("go", "run", "rfox/ibm/internal/snapshotgen", "-packages", sitePackages(t), "-o", fresh))
	for _, name := range ibm.Snapshots() {
		if !bytes.Equal(read(t, fresh, name+".json"), read(t, peers.Root(t), "ibm", "snapshots", name+".json")) {
			t.Errorf("%s is stale: run go generate ./ibm", name)
		}
	}
}

func TestEveryChipThatQiskitShipsIsRead(t *testing.T) {
	t.Parallel()
	files, _ := filepath.Glob(filepath.Join(sitePackages(t), "qiskit_ibm_runtime", "fake_provider", "backends", "*", "conf_*.json"))
	usable := 0
	for _, file := range files {
		target, err := ibm.ReadTarget(read(t, file), read(t, strings.Replace(file, "conf_", "props_", 1)))
		switch {
		case err == nil && len(target.Qubits) > 0 && !target.Calibrated.IsZero():
			usable++
		case err == nil || !strings.Contains(err.Error(), "must include rz and sx"):
			// Only the oldest chips, whose gates were u1, u2 and u3, may be refused.
			t.Errorf("%s: %v", filepath.Base(file), err)
		}
	}
	if usable < 55 {
		t.Errorf("%d of %d chips can be compiled for", usable, len(files))
	}
}
