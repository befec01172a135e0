// Package science tests the schedules, spectra and studies against the RFOX authors' results,
// Qiskit, SciPy and a real Slurm, and measures their speed.
package science
