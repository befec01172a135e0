package mockibm

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"math/big"
	"slices"
)

func number(bits string) *big.Int {
	value, _ := new(big.Int).SetString(bits, 2)
	return value
}

// byName returns an object with an entry for each register.
func byName(registers []register, entry func(shots []string, width int) object) object {
	entries := object{}
	for _, r := range registers {
		entries[r.name] = entry(r.shots, len(r.shots[0]))
	}
	return entries
}

// deflate compresses data, which JSON then carries as base64.
func deflate(data []byte) []byte {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write(data)
	_ = writer.Close()
	return packed.Bytes()
}

func plainResults(outcomes [][]register) object {
	var pubs []object
	for _, registers := range outcomes {
		pubs = append(pubs, object{"metadata": object{}, "data": byName(registers, func(shots []string, width int) object {
			samples := make([]string, len(shots))
			for i, bits := range shots {
				samples[i] = fmt.Sprintf("%#x", number(bits))
			}
			return object{"samples": samples, "num_bits": width}
		})})
	}
	return object{"results": pubs, "metadata": object{"version": 2}}
}

func typedResults(outcomes [][]register) object {
	box := func(kind string, value any) object { return object{"__type__": kind, "__value__": value} }
	var pubs []object
	for _, registers := range outcomes {
		fields := byName(registers, func(shots []string, width int) object {
			return box("BitArray", object{"num_bits": width, "array": box("ndarray", deflate(npy(shots, (width+7)/8)))})
		})
		var names []string
		for _, r := range registers {
			names = append(names, r.name)
		}
		bin := box("DataBin", object{"field_names": names, "shape": []int{}, "fields": fields})
		pubs = append(pubs, box("SamplerPubResult", object{"data": bin, "metadata": object{}}))
	}
	return box("PrimitiveResult", object{"pub_results": pubs, "metadata": object{"version": 2}})
}

func npy(shots []string, length int) []byte {
	header := fmt.Sprintf("%-117s\n", fmt.Sprintf("{'descr': '|u1', 'fortran_order': False, 'shape': (%d, %d), }", len(shots), length))
	file := append(binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header))), header...)
	for _, bits := range shots {
		file = append(file, number(bits).FillBytes(make([]byte, length))...)
	}
	return file
}

func executorResults(outcomes [][]register) object {
	var items []object
	for _, registers := range outcomes {
		items = append(items, object{"metadata": object{}, "results": byName(registers, func(shots []string, width int) object {
			var flat []byte
			for _, bits := range slices.Backward(shots) {
				flat = append(flat, bits...)
			}
			packed := number(string(flat)).FillBytes(make([]byte, (len(flat)+7)/8))
			slices.Reverse(packed)
			return object{"dtype": "bool", "shape": []int{len(shots), width}, "data": deflate(packed)}
		})})
	}
	return object{"schema_version": "v2.0", "data": items, "metadata": object{"chunk_timing": []object{}}}
}
