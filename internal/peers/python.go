//go:build peers

package peers

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"

	"github.com/gofrs/flock"
)

//go:embed requirements.txt
var requirements []byte

// environment is kept between runs, because installing the peers takes minutes.
var environment = sync.OnceValues(func() (string, error) {
	// Modules are compiled as they are first used. Without that cache, each import takes seconds.
	if err := os.Unsetenv("PYTHONDONTWRITEBYTECODE"); err != nil {
		return "", err
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", err
	}
	dir := filepath.Join(cache, "rfox", "peers")
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	// Packages are tested in parallel processes.
	lock := flock.New(dir + ".lock")
	if err := lock.Lock(); err != nil {
		return "", err
	}
	defer func() { _ = lock.Unlock() }()
	return dir, install(dir)
})

func install(dir string) error {
	wanted, installed := filepath.Join(dir, "wanted.txt"), filepath.Join(dir, "installed.txt")
	if have, err := os.ReadFile(installed); err == nil && bytes.Equal(have, requirements) {
		return nil
	}
	if err := os.WriteFile(wanted, requirements, 0o644); err != nil {
		return err
	}
	for _, step := range []*exec.Cmd{
		exec.Command("python3", "-m", "venv", dir),
		exec.Command(filepath.Join(dir, "bin", "pip"), "install", "--quiet", "--no-compile", "-r", wanted),
	} {
		if output, err := step.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", step, err, output)
		}
	}
	return os.Rename(wanted, installed)
}

// Tool returns the path of a command of the peers' environment, such as "python" or "jupyter".
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	dir, err := environment()
	if err != nil {
		tb.Fatalf("installing the peers: %v", err)
	}
	return filepath.Join(dir, "bin", name)
}

// Python runs a script with request as JSON on its standard input, and decodes the JSON that it
// prints into reply.
func Python(tb testing.TB, script string, request, reply any) {
	tb.Helper()
	input, err := json.Marshal(request)
	if err != nil {
		tb.Fatal(err)
	}
	cmd := exec.Command(Tool(tb, "python"), script)
	cmd.Stdin = bytes.NewReader(input)
	output := Output(tb, cmd)
	if err := json.Unmarshal(output, reply); err != nil {
		tb.Fatalf("%s printed %.500q: %v", script, output, err)
	}
}
