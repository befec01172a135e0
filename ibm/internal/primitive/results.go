package primitive

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
)

// mostBytes bounds what one register's samples may unpack to.
const mostBytes = 1 << 30

// Samples holds one register's value in each shot.
type Samples struct {
	Register     string
	Width, Shots int
	// bit returns 0 or 1 for the register's element at an index.
	bit func(shot, index int) byte
}

// Outcome holds the registers of one program.
type Outcome []Samples

// Decode reads a job's results, an Outcome for each program, in whichever form they are.
func Decode(body []byte) ([]Outcome, error) {
	var forms struct {
		Plain    []plainPub     `json:"results"`
		Typed    *typedResult   `json:"__value__"`
		Executor []executorItem `json:"data"`
	}
	if err := json.Unmarshal(finite(body), &forms); err != nil {
		return nil, fmt.Errorf("the results are not samples in JSON: %w", err)
	}
	switch {
	case forms.Plain != nil:
		return each(forms.Plain, plainPub.outcome)
	case forms.Typed != nil:
		return each(forms.Typed.Pubs, typedPub.outcome)
	case forms.Executor != nil:
		return each(forms.Executor, executorItem.outcome)
	}
	return nil, errors.New("the results are in no form that rfox knows")
}

func each[From, To any](list []From, convert func(From) (To, error)) ([]To, error) {
	converted := make([]To, len(list))
	for i, item := range list {
		var err error
		if converted[i], err = convert(item); err != nil {
			return nil, err
		}
	}
	return converted, nil
}

var stringOrNonFinite = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?Infinity|NaN`)

// finite replaces the bare Infinity and NaN that Python writes, which are not JSON.
func finite(body []byte) []byte {
	if json.Valid(body) {
		return body
	}
	return stringOrNonFinite.ReplaceAllFunc(body, func(match []byte) []byte {
		if match[0] == '"' {
			return match
		}
		return []byte("null")
	})
}

// register is one register's entry in a result.
type register interface{ samples() (Samples, error) }

// registers is a JSON object in the order of its keys, which is the order of declaration.
type registers[R register] []named[R]

type named[R register] struct {
	name  string
	value R
}

func (list *registers[R]) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return errors.New("the registers are not an object")
	}
	for decoder.More() {
		name, _ := decoder.Token()
		entry := named[R]{name: fmt.Sprint(name)}
		if err := decoder.Decode(&entry.value); err != nil {
			return err
		}
		*list = append(*list, entry)
	}
	return nil
}

func (list registers[R]) outcome() (Outcome, error) {
	return each(list, func(entry named[R]) (Samples, error) {
		samples, err := entry.value.samples()
		if err != nil {
			return samples, fmt.Errorf("the results for the register %q: %w", entry.name, err)
		}
		samples.Register = entry.name
		return samples, nil
	})
}

// inflate undoes base64 and zlib.
func inflate(text string) ([]byte, error) {
	packed, err := base64.StdEncoding.DecodeString(text)
	if err != nil {
		return nil, err
	}
	reader, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(reader, mostBytes))
}

// rows returns the number of shots in an array whose last axis runs along one shot. Further leading
// axes, which a sweep of parameters makes, are pooled.
func rows(shape []int) (shots, length int, err error) {
	total := 1
	for _, size := range shape {
		if size < 1 || size > 8*mostBytes/total {
			return 0, 0, fmt.Errorf("their shape %v is empty or too large", shape)
		}
		total *= size
	}
	if len(shape) < 2 {
		return 0, 0, fmt.Errorf("their shape %v has no axis of shots", shape)
	}
	length = shape[len(shape)-1]
	return total / length, length, nil
}

// Counts tallies the shots under keys as Qiskit's: bit 0 on the right, registers apart by a space,
// the first on the right.
func (o Outcome) Counts() (map[string]int, error) {
	if len(o) == 0 || o[0].Shots == 0 {
		return nil, errors.New("the results hold no shot")
	}
	if slices.ContainsFunc(o, func(s Samples) bool { return s.Shots != o[0].Shots }) {
		return nil, errors.New("the results' registers differ in their number of shots")
	}
	counts := map[string]int{}
	var key []byte
	for shot := range o[0].Shots {
		key = key[:0]
		for _, samples := range slices.Backward(o) {
			key = append(key, ' ')
			for index := samples.Width - 1; index >= 0; index-- {
				key = append(key, '0'+samples.bit(shot, index))
			}
		}
		counts[string(key[1:])]++
	}
	return counts, nil
}
