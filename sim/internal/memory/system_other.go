//go:build unix && !linux && !darwin

package memory

func adviseHugePages([]byte) {}

// Available leaves it to the system to refuse a block.
func Available() int { return unknown }
