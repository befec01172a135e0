// Package memory says how much memory is left, and takes large blocks straight from the system, so
// that they can be given back at once and never count towards the garbage collector's pace.
package memory

import (
	"fmt"
	"math"
	"runtime"
)

// Block is zeroed memory outside the Go heap. If it is not freed, it is given back some time after
// the Block, not its Bytes, becomes unreachable.
type Block struct {
	Bytes []byte

	mapped  []byte
	cleanup runtime.Cleanup
}

// Allocate returns a block, backed by huge pages where the system has them.
func Allocate(size int) (*Block, error) {
	mapped, usable, err := reserve(size)
	if err != nil {
		return nil, fmt.Errorf("the system refused %s of memory: %w", Format(float64(size)), err)
	}
	b := &Block{Bytes: usable, mapped: mapped}
	b.cleanup = runtime.AddCleanup(b, release, mapped)
	return b, nil
}

// Free gives the block back. Freeing it again does nothing.
func (b *Block) Free() {
	if b.mapped != nil {
		b.cleanup.Stop()
		release(b.mapped)
		b.Bytes, b.mapped = nil, nil
	}
}

// unknown stands for the available memory where the system does not tell: the largest state that
// an address space of 48 bits holds.
const unknown = min(1<<46, math.MaxInt)

// Format writes a number of bytes in binary units.
func Format(bytes float64) string {
	for _, unit := range []string{"bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"} {
		if bytes < 1024 {
			return fmt.Sprintf("%g %s", math.Round(bytes*10)/10, unit)
		}
		bytes /= 1024
	}
	return fmt.Sprintf("%.3g ZiB", bytes)
}
