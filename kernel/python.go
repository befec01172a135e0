package kernel

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// scriptsFolder is where a Python environment keeps its commands.
func scriptsFolder() string {
	if runtime.GOOS == "windows" {
		return "Scripts"
	}
	return "bin"
}

// findScript looks for a command in a folder, and then on PATH. It returns "" for none.
func findScript(name, folder string) string {
	if found, err := exec.LookPath(filepath.Join(folder, name)); err == nil {
		return found
	}
	found, _ := exec.LookPath(name)
	return found
}

// findJupyterLab prefers the JupyterLab that pip installed beside rfox, then the one on PATH, then
// a private one, which it installs if need be.
func findJupyterLab(ctx context.Context, messages io.Writer) (string, error) {
	binary, err := os.Executable()
	if err != nil {
		return "", err
	}
	if found := findScript("jupyter-lab", filepath.Dir(binary)); found != "" {
		return found, nil
	}
	environment, err := privateEnvironment()
	if err != nil {
		return "", err
	}
	// The script appears before pip has finished, so it cannot stand for a whole installation.
	finished := filepath.Join(environment, "installed")
	if _, err := os.Stat(finished); err != nil {
		fmt.Fprintf(messages, "JupyterLab was not found, so rfox is installing one of its own in %s.\n", environment)
		if err := installJupyterLab(ctx, environment, messages); err != nil {
			return "", fmt.Errorf("cannot install JupyterLab: %w", err)
		}
		if err := os.WriteFile(finished, nil, 0o644); err != nil {
			return "", err
		}
	}
	return exec.LookPath(filepath.Join(environment, scriptsFolder(), "jupyter-lab"))
}

func privateEnvironment() (string, error) {
	if home := os.Getenv("RFOX_HOME"); home != "" {
		return filepath.Abs(filepath.Join(home, "lab"))
	}
	cache, err := os.UserCacheDir()
	return filepath.Join(cache, "rfox", "lab"), err
}

func findPython() (string, error) {
	names := []string{"python3", "python"}
	if runtime.GOOS == "windows" {
		// There python3 is usually a stub that opens the Store.
		names = []string{"py", "python"}
	}
	for _, name := range names {
		if python, err := exec.LookPath(name); err == nil {
			return python, nil
		}
	}
	return "", errors.New("it needs Python 3, and there is none on PATH")
}

func installJupyterLab(ctx context.Context, environment string, messages io.Writer) error {
	python, err := findPython()
	if err != nil {
		return err
	}
	for _, step := range []*exec.Cmd{
		exec.CommandContext(ctx, python, "-m", "venv", environment),
		exec.CommandContext(ctx, filepath.Join(environment, scriptsFolder(), "python"),
			"-m", "pip", "install", "--quiet", "--disable-pip-version-check", "jupyterlab>=4,<5", "openqasm-pygments"),
	} {
		step.Stdout, step.Stderr = messages, messages
		if err := step.Run(); err != nil {
			return fmt.Errorf("%s: %w", step, err)
		}
	}
	return nil
}
