package dispatch

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// The history forgets its oldest cells beyond these limits, so that memory stays flat.
const (
	historyCells = 1000
	historyBytes = 8 << 20
)

// historySession numbers the only session that the history knows: this one.
const historySession = 1

type entry struct {
	count        int
	code, result string
}

type history struct {
	entries []entry
	bytes   int
}

func (h *history) add(e entry) {
	h.entries = append(h.entries, e)
	h.bytes += len(e.code) + len(e.result)
	for len(h.entries) > historyCells || h.bytes > historyBytes {
		h.bytes -= len(h.entries[0].code) + len(h.entries[0].result)
		h.entries = slices.Delete(h.entries, 0, 1)
	}
}

type historyRequest struct {
	Access               string `json:"hist_access_type"`
	Output, Unique       bool
	Session, Start, Stop int
	N                    int
	Pattern              string
}

func (s *Server) recall(r *request) (any, error) {
	query := historyRequest{Pattern: "*"}
	if err := r.read(&query); err != nil {
		return nil, err
	}
	entries, err := s.history.find(query)
	if err != nil {
		return nil, err
	}
	rows := [][]any{}
	for _, e := range entries {
		var cell any = e.code
		if query.Output {
			cell = []string{e.code, e.result}
		}
		rows = append(rows, []any{historySession, e.count, cell})
	}
	return object{"status": "ok", "history": rows}, nil
}

func (h *history) find(query historyRequest) ([]entry, error) {
	found := slices.Clone(h.entries)
	switch query.Access {
	case "range":
		// Session 0 is the current one.
		elsewhere := query.Session != 0 && query.Session != historySession
		return slices.DeleteFunc(found, func(e entry) bool {
			return elsewhere || e.count < query.Start || query.Stop > 0 && e.count >= query.Stop
		}), nil
	case "search":
		glob := strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(regexp.QuoteMeta(query.Pattern))
		pattern, err := regexp.Compile("(?s)^" + glob + "$")
		if err != nil {
			return nil, err
		}
		latest := map[string]int{}
		for _, e := range found {
			latest[e.code] = e.count
		}
		found = slices.DeleteFunc(found, func(e entry) bool {
			return !pattern.MatchString(e.code) || query.Unique && latest[e.code] != e.count
		})
	case "tail":
	default:
		return nil, fmt.Errorf("hist_access_type is %q, not range, search or tail", query.Access)
	}
	if query.N > 0 {
		found = found[max(0, len(found)-query.N):]
	}
	return found, nil
}
