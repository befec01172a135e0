package qasm

import (
	"context"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/export"
)

// Write returns a circuit as a self-contained OpenQASM 3 program, which defines each gate that
// stdgates.inc lacks. A register whose name OpenQASM 3 reserves gets a number after it.
//
// A circuit on physical qubits is written as IBM's service takes it: without identity gates and
// without its global phase.
func Write(c *circuit.Circuit) (string, error) {
	dialect := export.QASM3
	if c.Physical {
		dialect = export.Device
	}
	text, _, err := export.Write(context.Background(), c, dialect, export.Written{})
	return text, err
}
