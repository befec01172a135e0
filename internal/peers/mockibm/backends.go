package mockibm

import (
	"net/http"
	"slices"
	"strings"

	"rfox/ibm"
	"rfox/transpile"
)

// backends lists ibm_kingston as the least busy: the two with shorter queues must not be picked.
func (s *Server) backends(*http.Request) reply {
	device := func(name, status string, queue int) object {
		return object{
			"name": name, "status": object{"name": status, "reason": ""}, "queue_length": queue,
			"qubits": 156, "physical_qubits": 332, "processor_type": object{"family": "Heron", "revision": "2"},
		}
	}
	return ok(object{"devices": []object{
		device("ibm_marrakesh", "paused", 1), device("ibm_fez", "online", 14), device("ibm_kingston", "online", 3), device("mock_phoenix", "online", 0),
	}})
}

// chip returns a device as the snapshot of that name describes it, or nil.
func chip(name string) *transpile.Target {
	if !slices.Contains([]string{"ibm_marrakesh", "ibm_fez", "ibm_kingston"}, name) {
		return nil
	}
	target, _ := ibm.Snapshot(name)
	return target
}

func (s *Server) withChip(handle func(*transpile.Target) reply) func(*http.Request) reply {
	return func(r *http.Request) reply {
		if target := chip(r.PathValue("name")); target != nil {
			return handle(target)
		}
		return refuse(http.StatusNotFound, 1007, "Backend not found.")
	}
}

func (s *Server) configuration(target *transpile.Target) reply {
	var coupling [][2]int
	for _, link := range target.Links {
		coupling = append(coupling, [2]int{link.From, link.To})
	}
	var coordinates [][2]float64
	for _, qubit := range target.Qubits {
		coordinates = append(coordinates, [2]float64{qubit.X, qubit.Y})
	}
	family, revision, _ := strings.Cut(target.Family, " r")
	return ok(object{
		"backend_name": target.Name, "n_qubits": len(target.Qubits), "coupling_map": coupling, "coords": coordinates,
		"basis_gates":            append([]string{"id", "xslow"}, target.Gates...),
		"supported_instructions": append([]string{"delay", "measure", "measure_2", "reset", "if_else"}, target.Gates...),
		"gates":                  []object{{"name": "cz", "qasm_def": nil, "coupling_map": coupling}},
		"processor_type":         object{"family": family, "revision": revision},
		"dt":                     4, "default_rep_delay": 250, "clops_h": nil,
	})
}

func (s *Server) properties(target *transpile.Target) reply {
	figure := func(name string, value float64, unit string) object {
		return object{"name": name, "value": value, "unit": unit}
	}
	var qubits [][]object
	var gates []object
	add := func(calibrations map[string]transpile.Calibration, drift float64, on ...int) {
		for name, c := range calibrations {
			figures := []object{figure("gate_error", min(1, c.Error+drift), ""), figure("gate_length", c.Duration*1e9, "ns")}
			gates = append(gates, object{"gate": name, "qubits": on, "parameters": figures})
		}
	}
	for n, q := range target.Qubits {
		qubits = append(qubits, []object{
			figure("T1", q.T1*1e6, "us"), figure("T2", q.T2*1e6, "us"),
			figure("readout_error", q.Readout.Error, ""), figure("readout_length", q.Readout.Duration*1e9, "ns"),
		})
		add(q.Gates, 0, n)
	}
	for _, link := range target.Links {
		add(link.Gates, s.settings.Drift*float64(1-link.Pair()[0]%2), link.From, link.To)
	}
	return ok(object{"last_update_date": "2026-12-01T08:00:00Z", "qubits": qubits, "gates": gates, "general": []object{}})
}
