package qasm

// Definitions holds the gates, subroutines and constants that a notebook's cells have defined.
// It never changes once made, and nil holds nothing.
type Definitions struct{}
