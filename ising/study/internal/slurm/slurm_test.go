package slurm

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestTheScriptPassesAnyTextAsItIs(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no shell")
	}
	const odd = "it's $HOME `id` \"%j\" *;\n#SBATCH x"
	logs := filepath.Join(t.TempDir(), odd)
	if err := os.Mkdir(logs, 0o777); err != nil {
		t.Skip("this file system refuses the name")
	}
	shell := exec.Command("sh", "-c", Array{Command: []string{"printf", "%s|", odd}, Shards: 8, Logs: logs}.script())
	shell.Env = append(os.Environ(), "SLURM_ARRAY_JOB_ID=5", "SLURM_ARRAY_TASK_ID=3")
	if err := shell.Run(); err != nil {
		t.Fatal(err)
	}
	if log, err := os.ReadFile(filepath.Join(logs, "5_3.log")); string(log) != odd+"|3/8|" {
		t.Errorf("got %q, %v", log, err)
	}
}

func TestRanges(t *testing.T) {
	if got := ranges([]int{0, 1, 2, 5, 7, 8}); got != "0-2,5,7-8" {
		t.Errorf("got %s", got)
	}
}
