package kernel

import "unsafe"

type float interface{ float32 | float64 }

// view returns the bytes as numbers.
func view[T any](raw []byte) []T {
	var number T
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(raw))), len(raw)/int(unsafe.Sizeof(number)))
}

// Read fills amplitudes from storage, starting at index first.
func (m *Machine) Read(amplitudes []complex128, storage []byte, first int) {
	if m.Single {
		read(amplitudes, view[float32](storage), first, m.lanes())
	} else {
		read(amplitudes, view[float64](storage), first, m.lanes())
	}
}

// Write puts amplitudes at the start of storage.
func (m *Machine) Write(storage []byte, amplitudes []complex128) {
	if m.Single {
		write(view[float32](storage), amplitudes, m.lanes())
	} else {
		write(view[float64](storage), amplitudes, m.lanes())
	}
}

// realPart returns where the real part of an amplitude is. Its imaginary part is a vector later.
func realPart(index, lanes int) int { return index + index&-lanes }

func read[T float](amplitudes []complex128, storage []T, first, lanes int) {
	for i := range amplitudes {
		at := realPart(first+i, lanes)
		amplitudes[i] = complex(float64(storage[at]), float64(storage[at+lanes]))
	}
}

func write[T float](storage []T, amplitudes []complex128, lanes int) {
	for i, a := range amplitudes {
		at := realPart(i, lanes)
		storage[at], storage[at+lanes] = T(real(a)), T(imag(a))
	}
}

// vectorBytes is the size of the widest vector, and of a cache line.
const vectorBytes = 64

// Aligned returns zeroed bytes on the Go heap that start on a cache line.
func Aligned(size int) []byte {
	raw := make([]byte, size+vectorBytes)
	skip := int(-uintptr(unsafe.Pointer(&raw[0])) % vectorBytes)
	return raw[skip : skip+size : skip+size]
}
