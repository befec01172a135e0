package ibm

import (
	"errors"

	"rfox/ibm/internal/chip"
	"rfox/transpile"
)

// ErrNoConfiguration is the error of reading IBM's properties file without its configuration file.
var ErrNoConfiguration = errors.New("these are a chip's properties, which need its configuration file beside them")

// ReadTarget reads a chip from the contents of its files: one in the format of WriteTarget, or
// IBM's configuration and properties in either order. A configuration alone gives a chip without
// errors, whose Calibrated time is zero.
func ReadTarget(files ...[]byte) (*transpile.Target, error) {
	parts, err := chip.Sort(files)
	switch {
	case err != nil:
		return nil, err
	case parts.Compact != nil:
		return chip.Decode(parts.Compact)
	case parts.Configuration == nil:
		return nil, ErrNoConfiguration
	}
	return chip.FromSaved(parts.Configuration, parts.Properties)
}

// WriteTarget returns the chip in rfox's own format, which keeps six significant digits.
func WriteTarget(target *transpile.Target) ([]byte, error) { return chip.Encode(target) }
