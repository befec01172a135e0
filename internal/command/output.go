package command

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
)

// output holds the flags that say where any verb's result goes.
type output struct {
	json       bool
	path, name string
	formats    []format
}

func declareOutput(flags Flags, formats []format, notebook bool) *output {
	out := &output{formats: formats}
	flags.BoolVar(&out.json, "json", false, "print one JSON object")
	if formats != nil {
		flags.StringVarP(&out.path, "output", "o", "", "write the result to this `file`: "+alternatives(formats))
	}
	if notebook {
		flags.StringVar(&out.name, "as", "", "keep the result under this `name`")
	}
	return out
}

func (o *output) format() format { return format(strings.ToLower(filepath.Ext(o.path))) }

func (o *output) saving() bool { return o.path != "" && o.path != "-" }

func (o *output) showsBlocks() bool {
	if o.saving() {
		return slices.Contains(blockFormats, o.format())
	}
	return !o.json
}

// check refuses before the work what could not be delivered after it.
func (o *output) check(call *Call) error {
	if call.Flags.Changed("as") && !sessionName.MatchString(o.name) {
		return usagef("--as %q: a name is a letter followed by letters, digits, _ or -", o.name)
	}
	if !o.saving() {
		return nil
	}
	if !slices.Contains(o.formats, o.format()) {
		return usagef("-o %s: the extension picks the format, and here it can be %s", o.path, alternatives(o.formats))
	}
	return checkWritable(o.path, call.Args)
}

func (o *output) deliver(call *Call, result *Result) error {
	call.EndProgress()
	kept := call.Session().keep(o.name, result.Value)
	var saved error
	if o.saving() {
		saved = o.save(call, result)
	}
	// A result that could not be saved is shown, so that the work is not lost.
	if o.saving() && saved == nil && !o.json {
		return kept
	}
	return errors.Join(kept, saved, o.show(call, result))
}

func (o *output) save(call *Call, result *Result) error {
	content, err := result.encode(o.format(), strings.TrimSuffix(filepath.Base(o.path), filepath.Ext(o.path)))
	if err != nil {
		return err
	}
	if err := WriteFile(o.path, content); err != nil {
		return err
	}
	if call.inNotebook() {
		return call.Print("Wrote " + o.path + "\n")
	}
	return nil
}

func (o *output) show(call *Call, result *Result) error {
	switch {
	case o.json:
		text, err := encodeJSON(result.JSON)
		if err != nil {
			return err
		}
		return call.Print(string(text))
	case result.Text != "" && !call.inNotebook():
		return call.Print(result.Text)
	}
	return call.Show(result.Blocks...)
}
