package primitive

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
)

// boxed is how Qiskit's encoder wraps each of its classes.
type boxed[T any] struct {
	Value T `json:"__value__"`
}

// typedResult is the Sampler's result for Qiskit: a NumPy array of bytes a register.
type typedResult struct {
	Pubs []typedPub `json:"pub_results"`
}

type typedPub boxed[struct {
	Data boxed[struct {
		Order  []string                 `json:"field_names"`
		Fields registers[typedRegister] `json:"fields"`
	}] `json:"data"`
}]

type typedRegister boxed[struct {
	Array boxed[string] `json:"array"`
	Width int           `json:"num_bits"`
}]

func (p typedPub) outcome() (Outcome, error) {
	bin := p.Value.Data.Value
	outcome, err := bin.Fields.outcome()
	slices.SortStableFunc(outcome, func(a, b Samples) int {
		return slices.Index(bin.Order, a.Register) - slices.Index(bin.Order, b.Register)
	})
	return outcome, err
}

func (r typedRegister) samples() (Samples, error) {
	file, err := inflate(r.Value.Array.Value)
	if err != nil {
		return Samples{}, err
	}
	shape, data, err := readNPY(file)
	if err != nil {
		return Samples{}, err
	}
	shots, length, err := rows(shape)
	if err != nil {
		return Samples{}, err
	}
	if len(data) != shots*length || r.Value.Width < 1 || (r.Value.Width+7)/8 != length {
		return Samples{}, fmt.Errorf("%d bytes in the shape %v do not hold shots of %d bits", len(data), shape, r.Value.Width)
	}
	// A shot is one big-endian number.
	return Samples{Width: r.Value.Width, Shots: shots, bit: func(shot, index int) byte {
		return data[(shot+1)*length-1-index/8] >> (index % 8) & 1
	}}, nil
}

var (
	bytesInCOrder = regexp.MustCompile(`'descr': '\|u1', 'fortran_order': False, 'shape': \(([\d, ]*)\)`)
	digits        = regexp.MustCompile(`\d+`)
)

// readNPY reads an array of bytes in version 1 of NumPy's format.
func readNPY(file []byte) (shape []int, data []byte, err error) {
	const magic = "\x93NUMPY\x01\x00"
	rest, isNPY := bytes.CutPrefix(file, []byte(magic))
	if !isNPY || len(rest) < 2 || len(rest) < 2+int(binary.LittleEndian.Uint16(rest)) {
		return nil, nil, errors.New("they are not a NumPy array")
	}
	end := 2 + int(binary.LittleEndian.Uint16(rest))
	header := bytesInCOrder.FindSubmatch(rest[2:end])
	if header == nil {
		return nil, nil, errors.New("they are not an array of bytes in C order")
	}
	shape, err = each(digits.FindAllString(string(header[1]), -1), strconv.Atoi)
	return shape, rest[end:], err
}
