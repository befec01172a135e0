//go:build unix

package memory

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

const hugePage = 2 << 20

// reserve maps enough for size bytes that start on a huge page.
func reserve(size int) (mapped, usable []byte, err error) {
	mapped, err = unix.Mmap(-1, 0, size+hugePage, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
	if err != nil {
		return nil, nil, err
	}
	skip := int(-uintptr(unsafe.Pointer(&mapped[0])) % hugePage)
	usable = mapped[skip : skip+size : skip+size]
	adviseHugePages(usable)
	return mapped, usable, nil
}

// release cannot fail on what reserve mapped.
func release(mapped []byte) { _ = unix.Munmap(mapped) }
