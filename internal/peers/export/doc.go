// Package export tests, behind the build tag "peers", that Qiskit, Cirq, Braket and pytket run our
// exports to our results, and that we run theirs to theirs.
package export
