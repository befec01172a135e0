package memory

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// reserve takes ordinary pages: large ones need a privilege that users do not have.
func reserve(size int) (mapped, usable []byte, err error) {
	address, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return nil, nil, err
	}
	mapped = unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size)
	return mapped, mapped, nil
}

// release cannot fail on what reserve took.
func release(mapped []byte) {
	_ = windows.VirtualFree(uintptr(unsafe.Pointer(&mapped[0])), 0, windows.MEM_RELEASE)
}

// memoryStatus is Windows's MEMORYSTATUSEX.
type memoryStatus struct {
	length, _         uint32
	_, availPhysical  uint64
	_, availCommitted uint64
	_                 [3]uint64
}

var globalMemoryStatus = windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx")

// Available returns the bytes that this process can still take without swapping.
func Available() int {
	status := memoryStatus{length: uint32(unsafe.Sizeof(memoryStatus{}))}
	if ok, _, _ := globalMemoryStatus.Call(uintptr(unsafe.Pointer(&status))); ok == 0 {
		return unknown
	}
	return int(min(status.availPhysical, status.availCommitted))
}
