package notebook

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"rfox/kernel/internal/dispatch"
)

const bell = "qubit[2] q;\nbit[2] c;\nh q[0];\ncx q[0], q[1];\nc = measure q;"

// recorder is a frontend that keeps what it is shown.
type recorder struct {
	mu       sync.Mutex
	text     strings.Builder
	pictures int
	statuses []dispatch.Bundle
	next     string
	replaced bool
}

func (r *recorder) Stream(_, text string)       { r.text.WriteString(text) }
func (r *recorder) Result(data dispatch.Bundle) { fmt.Fprintln(&r.text, data["text/plain"]) }

func (r *recorder) Display(data, metadata dispatch.Bundle) {
	r.Result(data)
	if data["image/png"] != nil && metadata["image/png"] != nil {
		r.pictures++
	}
}

func (r *recorder) Status(data dispatch.Bundle) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.statuses = append(r.statuses, data)
}

func (r *recorder) NextInput(text string, replace bool) { r.next, r.replaced = text, replace }

func (r *recorder) Prompt(context.Context, string, bool) (string, error) {
	return "", dispatch.ErrNoPrompt
}

// user runs cells in a new notebook, in an empty folder.
type user struct {
	*Notebook
	t     *testing.T
	count int
}

func newUser(t *testing.T) *user {
	t.Chdir(t.TempDir())
	t.Setenv("RFOX_HOME", t.TempDir())
	return &user{Notebook: New("d"), t: t}
}

func (u *user) try(code string) (*recorder, error) {
	u.count++
	front := &recorder{}
	return front, u.Execute(u.t.Context(), dispatch.Cell{Code: code, Count: u.count}, front)
}

// run runs a cell that must succeed and show each of the texts.
func (u *user) run(code string, texts ...string) *recorder {
	u.t.Helper()
	front, err := u.try(code)
	if err != nil {
		u.t.Fatalf("%q failed: %v", code, err)
	}
	u.contains(code, front.text.String(), texts...)
	return front
}

// fail runs a cell that must fail with each of the texts.
func (u *user) fail(code string, texts ...string) {
	u.t.Helper()
	_, err := u.try(code)
	failure, ok := errors.AsType[*dispatch.Failure](err)
	if !ok {
		u.t.Fatalf("%q ended with %v", code, err)
	}
	u.contains(code, strings.Join(failure.Lines, "\n"), texts...)
}

func (u *user) contains(code, got string, texts ...string) {
	u.t.Helper()
	for _, text := range texts {
		if !strings.Contains(got, text) {
			u.t.Errorf("%q gave no %q in:\n%s", code, text, got)
		}
	}
}

// atCursor splits a cell at the mark ‸.
func atCursor(marked string) (code string, cursor int) {
	return strings.Replace(marked, "‸", "", 1), strings.Index(marked, "‸")
}
