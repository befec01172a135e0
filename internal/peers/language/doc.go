// Package language compares the meaning that rfox gives OpenQASM with Qiskit's and Braket's.
package language
