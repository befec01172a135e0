//go:build peers

package peers

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Output runs a command that must succeed, and returns its standard output.
func Output(tb testing.TB, cmd *exec.Cmd) []byte {
	tb.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		tb.Fatalf("%s: %v\n%s%s", cmd, err, output, &stderr)
	}
	return output
}

// Root returns the top folder of the checkout.
func Root(tb testing.TB) string {
	tb.Helper()
	return filepath.Dir(strings.TrimSpace(string(Output(tb, exec.Command("go", "env", "GOMOD")))))
}

// Binary builds rfox outside the checkout and returns its path.
func Binary(tb testing.TB) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "rfox")
	Output(tb, exec.Command("go", "build", "-o", path, "rfox/cmd/rfox"))
	return path
}

// Reference returns the folder with the RFOX authors' results, which are not ours to ship: the one
// that RFOX_REFERENCE names, or one beside the checkout. Without either it skips the test.
func Reference(tb testing.TB) string {
	tb.Helper()
	dir := os.Getenv("RFOX_REFERENCE")
	if dir == "" {
		dir = filepath.Join(Root(tb), "..", "shared", "reference")
	}
	if _, err := os.Stat(dir); err != nil {
		tb.Skip("the authors' results are absent; set RFOX_REFERENCE to their folder")
	}
	return dir
}
