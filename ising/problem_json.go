package ising

import (
	"encoding/json"
	"strings"

	"rfox/ising/internal/reading"
	"rfox/qasm/circuit"
)

const problemVersion = 1

// ParseProblem reads a problem from JSON, {"fields": [0.3, -1.2], "edges": [[0, 1]]}, or from an
// edge list whose rows are "u,v" or "u,v,J" for an edge and "i,i,h" for a field. The name labels
// errors, which are *circuit.Diagnostic.
func ParseProblem(name, text string) (*Problem, error) {
	source := &circuit.Source{Name: name, Text: text}
	if !reading.IsJSON(text) {
		return problemFromSheet(source)
	}
	root, err := reading.JSON(source)
	if err != nil {
		return nil, err
	}
	return problemFromJSON(root)
}

// MarshalJSON writes the form that ParseProblem reads, with its version.
func (p Problem) MarshalJSON() ([]byte, error) {
	edges := make([][]any, len(p.Edges))
	for i, e := range p.Edges {
		edges[i] = []any{e.U, e.V}
		if e.J != 1 {
			edges[i] = append(edges[i], e.J)
		}
	}
	return json.Marshal(struct {
		Version int       `json:"version"`
		Fields  []float64 `json:"fields"`
		Edges   [][]any   `json:"edges"`
	}{problemVersion, p.Fields, edges})
}

// UnmarshalJSON reads and validates a problem, with or without a version.
func (p *Problem) UnmarshalJSON(data []byte) error {
	parsed, err := ParseProblem("problem", string(data))
	if err == nil {
		*p = *parsed
	}
	return err
}

func problemFromJSON(root *reading.Node) (*Problem, error) {
	if err := checkProblemShape(root); err != nil {
		return nil, err
	}
	p, fields := &Problem{}, root.Get("fields")
	if err := checkSpins(len(fields.Items)); err != nil {
		return nil, fields.Span.Errorf("%v", err)
	}
	for _, field := range fields.Items {
		h, err := strength(field.Cell)
		if err != nil {
			return nil, err
		}
		p.Fields = append(p.Fields, h)
	}
	edges, seen := root.Get("edges"), pairs{}
	if edges == nil {
		return p, nil
	}
	for _, item := range edges.Items {
		e, err := edgeFromJSON(item)
		if err != nil {
			return nil, err
		}
		if err := seen.add(e, p.Spins()); err != nil {
			return nil, item.Span.Errorf("%v", err)
		}
		p.Edges = append(p.Edges, e)
	}
	return p, nil
}

func checkProblemShape(root *reading.Node) error {
	if cell := root.Get("version"); cell != nil {
		switch version, err := cell.Whole(); {
		case err != nil:
			return err
		case version > problemVersion:
			return cell.Span.Errorf("this problem has format version %d, and this rfox reads up to %d; upgrade rfox", version, problemVersion)
		}
	}
	if root.Get("fields") == nil {
		return root.Span.Errorf(`no "fields": a problem looks like {"fields": [0.3, -1.2], "edges": [[0, 1]]}`)
	}
	for _, member := range root.Items {
		switch strings.ToLower(member.Key.Text) {
		case "version":
		case "fields", "edges":
			if member.Kind != reading.List {
				return member.Span.Errorf("%q must be a list", member.Key.Text)
			}
		default:
			// Other keys are the user's notes, unless one may be a misspelt "edges".
			if root.Get("edges") == nil && member.Kind != reading.Scalar {
				return member.Key.Span.Errorf(`unknown key %q: couplings go under "edges"`, member.Key.Text)
			}
		}
	}
	return nil
}

func edgeFromJSON(item *reading.Node) (Edge, error) {
	parts := item.Items
	if item.Kind != reading.List || len(parts) < 2 || len(parts) > 3 {
		return Edge{}, item.Span.Errorf("an edge is [u, v] or [u, v, J]")
	}
	e, err := edgeBetween(parts[0].Cell, parts[1].Cell)
	if err == nil && len(parts) == 3 {
		e.J, err = strength(parts[2].Cell)
	}
	return e, err
}

func edgeBetween(first, second reading.Cell) (e Edge, err error) {
	e.J = 1
	if e.U, err = first.Whole(); err == nil {
		e.V, err = second.Whole()
	}
	return e, err
}

func strength(cell reading.Cell) (float64, error) {
	value, err := cell.Number()
	if err != nil {
		return 0, err
	}
	if err := checkStrength(value); err != nil {
		return 0, cell.Span.Errorf("%v", err)
	}
	return value, nil
}
