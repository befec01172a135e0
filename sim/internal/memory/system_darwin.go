package memory

import "golang.org/x/sys/unix"

// adviseHugePages does nothing: macOS picks its page size alone.
func adviseHugePages([]byte) {}

// Available returns the bytes that this process can still take without swapping.
func Available() int {
	total, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return unknown
	}
	// The level is the percentage that memory_pressure prints as free.
	level, err := unix.SysctlUint32("kern.memorystatus_level")
	if err != nil {
		return int(total)
	}
	return int(total / 100 * uint64(level))
}
