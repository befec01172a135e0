package notebook

import (
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"rfox/internal/command"
)

func (e *execution) whoMagic() *cobra.Command {
	return &cobra.Command{
		Use:   "who",
		Short: "List the session's names and definitions",
		Args:  takes(0, 0),
		RunE: func(*cobra.Command, []string) error {
			table := command.Table{Columns: []string{"Name", "Kind", "Holds"}}
			for _, name := range keptNames(e.session) {
				value, _ := e.session.Lookup(name)
				kind, summary := value.Summary()
				table.Rows = append(table.Rows, []string{name, kind, summary})
			}
			for _, symbol := range e.session.Definitions.List() {
				table.Rows = append(table.Rows, []string{symbol.Name, symbol.Kind, declaration(symbol)})
			}
			if table.Rows == nil {
				return e.Print("Nothing yet: --as NAME keeps a result, and gate, def and const stay defined.\n")
			}
			return e.Show(table)
		},
	}
}

// keptNames lists the names that --as gave, and _ once it holds something.
func keptNames(session *command.Session) []string {
	names := slices.Sorted(maps.Keys(session.Values))
	if kind, _ := session.Latest.Summary(); kind != "" {
		names = append(names, "_")
	}
	return names
}
