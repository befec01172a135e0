package primitive

import "fmt"

// executorItem is the Executor's result for one program: a packed tensor of bits a register.
type executorItem struct {
	Results registers[tensor] `json:"results"`
}

type tensor struct {
	Type  string `json:"dtype"`
	Shape []int  `json:"shape"`
	Data  string `json:"data"`
}

func (item executorItem) outcome() (Outcome, error) { return item.Results.outcome() }

func (t tensor) samples() (Samples, error) {
	shots, width, err := rows(t.Shape)
	if err != nil {
		return Samples{}, err
	}
	data, err := inflate(t.Data)
	if err != nil {
		return Samples{}, err
	}
	if t.Type != "bool" || len(data) != (shots*width+7)/8 {
		return Samples{}, fmt.Errorf("%d bytes of %.20q do not hold bits in the shape %v", len(data), t.Type, t.Shape)
	}
	// Bits run on from shot to shot without padding, the lowest first.
	return Samples{Width: width, Shots: shots, bit: func(shot, index int) byte {
		position := shot*width + index
		return data[position/8] >> (position % 8) & 1
	}}, nil
}
