//go:build !amd64 || purego

package kernel

func vectorMachines() []*Machine { return nil }
