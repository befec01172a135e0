// Package transpile compiles a circuit for a chip: it places the qubits, routes the gates along the
// chip's links, and writes them as the chip's native gates, with as few two-qubit gates as it can.
//
// A [Target] describes the chip. [Run] compiles for it, [Target.Check] names what the chip would
// refuse, and [Target.Estimate] says what a compiled circuit costs.
package transpile
