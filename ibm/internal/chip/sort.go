package chip

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
)

// Parts holds a chip's files by their role.
type Parts struct{ Compact, Configuration, Properties []byte }

// Sort tells the files apart by their keys. One file may also hold IBM's two, under the keys
// "configuration" and "properties".
func Sort(files [][]byte) (Parts, error) {
	var parts Parts
	for _, file := range files {
		var keys map[string]json.RawMessage
		if err := unmarshal(file, &keys); err != nil {
			return parts, err
		}
		switch {
		case keys["format"] != nil:
			parts.Compact = file
		case keys["n_qubits"] != nil:
			parts.Configuration = file
		case keys["qubits"] != nil && keys["last_update_date"] != nil:
			parts.Properties = file
		case keys["configuration"] != nil:
			parts.Configuration, parts.Properties = keys["configuration"], keys["properties"]
		default:
			return parts, errors.New(`this describes no chip: rfox's format has the key "format", IBM's configuration "n_qubits", and IBM's properties "qubits" and "last_update_date"`)
		}
	}
	return parts, nil
}

// unmarshal is json.Unmarshal with errors that name the line, and no Go type.
func unmarshal(data []byte, value any) error {
	err := json.Unmarshal(data, value)
	line := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d: not JSON: %w", line(syntax.Offset), err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return fmt.Errorf("a chip is a JSON object, but this is a JSON %s", wrong.Value)
		}
		return fmt.Errorf("line %d: %q cannot hold this %s", line(wrong.Offset), wrong.Field, wrong.Value)
	}
	return err
}
