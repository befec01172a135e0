//go:build peers

// Package jupyter drives the kernel with Jupyter's own tools, and races it against ipykernel.
package jupyter

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"rfox/internal/peers"
)

// isolate gives Jupyter and rfox an empty home, so that no test sees the user's kernels, settings
// or IBM account, and returns it.
func isolate(tb testing.TB) string {
	tb.Helper()
	home := tb.TempDir()
	for _, name := range []string{"JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR", "RFOX_HOME"} {
		tb.Setenv(name, filepath.Join(home, name))
	}
	tb.Setenv("JUPYTER_PREFER_ENV_PATH", "0")
	// Without its cache of bytecode, Python would start more slowly than it does for its users.
	tb.Setenv("PYTHONDONTWRITEBYTECODE", "")
	// Nothing listens on port 1, so a notebook that wanted IBM would fail.
	tb.Setenv("RFOX_IBM_API_URL", "http://127.0.0.1:1")
	tb.Setenv("IAM_URL", "http://127.0.0.1:1")
	tb.Setenv("PATH", filepath.Dir(peers.Tool(tb, "python"))+string(os.PathListSeparator)+os.Getenv("PATH"))
	return home
}

// register builds rfox, puts it on PATH and makes it Jupyter's kernel "rfox".
func register(tb testing.TB) {
	tb.Helper()
	binary := peers.Binary(tb)
	isolate(tb)
	tb.Setenv("PATH", filepath.Dir(binary)+string(os.PathListSeparator)+os.Getenv("PATH"))
	peers.Output(tb, exec.Command(binary, "kernel", "install", "--user"))
}
