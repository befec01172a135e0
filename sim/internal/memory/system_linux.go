package memory

import (
	"os"

	"golang.org/x/sys/unix"
)

// adviseHugePages is only advice: without huge pages the block still works.
func adviseHugePages(block []byte) { _ = unix.Madvise(block, unix.MADV_HUGEPAGE) }

// Available returns the bytes that this process can still take without swapping.
func Available() int { return availableIn(os.DirFS("/")) }
