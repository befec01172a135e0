// Package frontend times, behind the build tag "peers", how fast rfox and Qiskit read OpenQASM.
package frontend
