//go:build unix

package kernel

import (
	"errors"
	"os"
	"syscall"
)

// parentGone returns a test of whether the process with that id has ended.
func parentGone(pid int) func() bool {
	exists := func() bool { return !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }
	// A wrapper script may stand between Jupyter and us, and a container may hide Jupyter's id.
	launcher, visible := os.Getppid(), exists()
	return func() bool { return os.Getppid() != launcher || visible && !exists() }
}
