package primitive

import (
	"fmt"
	"math/big"
)

// plainPub is the Sampler's result for a client other than Qiskit: a hexadecimal number a shot.
type plainPub struct {
	Data registers[plainRegister] `json:"data"`
}

type plainRegister struct {
	Samples []string `json:"samples"`
	Width   int      `json:"num_bits"`
}

func (p plainPub) outcome() (Outcome, error) { return p.Data.outcome() }

func (r plainRegister) samples() (Samples, error) {
	if r.Width < 1 || r.Width > mostBytes/max(1, len(r.Samples)) {
		return Samples{}, fmt.Errorf("num_bits is %d", r.Width)
	}
	values := make([]big.Int, len(r.Samples))
	for shot, text := range r.Samples {
		if value, ok := values[shot].SetString(text, 0); !ok || value.Sign() < 0 || value.BitLen() > r.Width {
			return Samples{}, fmt.Errorf("%.40q is not a number of %d bits", text, r.Width)
		}
	}
	return Samples{Width: r.Width, Shots: len(values), bit: func(shot, index int) byte { return byte(values[shot].Bit(index)) }}, nil
}
