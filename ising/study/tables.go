package study

import (
	"cmp"
	"os"
	"strings"

	"rfox/ising/study/internal/rows"
)

// Table returns records as the columns and rows of runs.csv.
func Table(records []Record) (columns []string, cells [][]string) {
	return rows.Names[Record](), rows.Cells(records)
}

// tables streams the runs into a draft, which takes its name only once the study is complete.
type tables struct {
	folder folder
	draft  *os.File
}

// draftPrefix is also that of atomicwriter's drafts.
const draftPrefix = ".tmp-"

func (f folder) startTables() *tables { return &tables{folder: f} }

func (t *tables) add(records []Record) (err error) {
	if t.folder == "" {
		return nil
	}
	first := t.draft == nil
	if first {
		t.draft, err = os.Create(t.folder.path(draftPrefix + runsFile))
	}
	if err == nil {
		_, err = t.draft.Write(rows.Encode(records, first))
	}
	return unwritten(t.folder.path(runsFile), err)
}

func (t *tables) finish(summary []Summary) error {
	if t.folder == "" {
		return nil
	}
	err := t.draft.Sync()
	if err = cmp.Or(err, t.draft.Close()); err == nil {
		err = os.Rename(t.draft.Name(), t.folder.path(runsFile))
	}
	if err != nil {
		return unwritten(t.folder.path(runsFile), err)
	}
	t.sweep()
	return t.folder.write(rows.Encode(summary, true), summaryFile)
}

// discard removes the draft of a study that did not finish.
func (t *tables) discard() {
	if t.draft != nil {
		_, _ = t.draft.Close(), os.Remove(t.draft.Name())
	}
}

// sweep removes the drafts that killed processes left. Any that stay do no harm.
func (t *tables) sweep() {
	for _, dir := range []string{"", partsDir} {
		entries, _ := os.ReadDir(t.folder.path(dir))
		for _, entry := range entries {
			name, draft := strings.CutPrefix(entry.Name(), draftPrefix)
			if draft && (dir == partsDir || strings.HasPrefix(name, planFile) || strings.HasPrefix(name, summaryFile)) {
				_ = os.Remove(t.folder.path(dir, entry.Name()))
			}
		}
	}
}
