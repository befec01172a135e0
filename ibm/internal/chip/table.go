package chip

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"rfox/transpile"
)

// table is the compact format's list of qubits or links. A figure that is absent is null.
type table struct {
	Columns []string     `json:"columns"`
	Rows    [][]*float64 `json:"rows"`
}

// row holds figures by their column.
type row map[string]float64

// Each gate has two columns, such as "cz_error" and "cz_ns".
const errorSuffix, lengthSuffix = "_error", "_ns"

func columnsOf(gates ...string) []string {
	var columns []string
	for _, gate := range gates {
		columns = append(columns, gate+errorSuffix, gate+lengthSuffix)
	}
	return columns
}

func (r row) set(gate string, c transpile.Calibration) {
	r[gate+errorSuffix], r[gate+lengthSuffix] = c.Error, c.Duration/nanosecond
}

func (r row) calibration(gate string) (transpile.Calibration, bool) {
	rate, hasError := r[gate+errorSuffix]
	length, hasLength := r[gate+lengthSuffix]
	return transpile.Calibration{Error: rate, Duration: length * nanosecond}, hasError || hasLength
}

func (r row) setAll(gates map[string]transpile.Calibration) row {
	for gate, c := range gates {
		r.set(gate, c)
	}
	return r
}

func (r row) calibrations(gates []string) map[string]transpile.Calibration {
	found := map[string]transpile.Calibration{}
	for _, gate := range gates {
		if c, present := r.calibration(gate); present {
			found[gate] = c
		}
	}
	return found
}

// read returns the rows, refusing any column that is not known: a misspelt one would be ignored.
func (t table) read(name string, known []string) ([]row, error) {
	for _, column := range t.Columns {
		if !slices.Contains(known, column) {
			return nil, fmt.Errorf("%s has the column %q; it can have %s", name, column, strings.Join(known, ", "))
		}
	}
	rows := make([]row, len(t.Rows))
	for i, figures := range t.Rows {
		if len(figures) != len(t.Columns) {
			return nil, fmt.Errorf("row %d of %s has %d figures for %d columns", i, name, len(figures), len(t.Columns))
		}
		rows[i] = row{}
		for j, figure := range figures {
			if figure != nil {
				rows[i][t.Columns[j]] = *figure
			}
		}
	}
	return rows, nil
}

// writeTable returns the rows as JSON, one a line, with those of the columns that any of them has.
func writeTable(columns []string, rows []row) string {
	used := row{}
	for _, r := range rows {
		maps.Copy(used, r)
	}
	columns = slices.DeleteFunc(slices.Clone(columns), func(column string) bool { _, yes := used[column]; return !yes })
	lines := make([]string, len(rows))
	for i, r := range rows {
		figures := make([]string, len(columns))
		for j, column := range columns {
			figures[j] = "null"
			if figure, present := r[column]; present {
				figures[j] = strconv.FormatFloat(rounded(figure), 'g', -1, 64)
			}
		}
		lines[i] = "\n  [" + strings.Join(figures, ",") + "]"
	}
	for i, column := range columns {
		columns[i] = strconv.Quote(column)
	}
	return fmt.Sprintf(`{"columns": [%s], "rows": [%s`+"\n ]}", strings.Join(columns, ","), strings.Join(lines, ","))
}

// rounded keeps six significant digits, which is more than any calibration has.
func rounded(figure float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(figure, 'g', 6, 64), 64)
	return short
}
