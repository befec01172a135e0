package ibm

import (
	"embed"
	"fmt"
	"slices"
	"strings"

	"rfox/ibm/internal/chip"
	"rfox/transpile"
)

//go:generate go run ./internal/snapshotgen -o snapshots

//go:embed snapshots/*.json
var snapshots embed.FS

// Snapshots names the built-in chips, as "ibm_fez": those in service, then the retired ones.
func Snapshots() []string { return slices.Clone(chip.BuiltIn) }

// Snapshot returns a built-in chip as it was calibrated on one day. Its name may be written as
// "ibm_fez", "fake_fez" or "fez".
func Snapshot(name string) (*transpile.Target, error) {
	data, err := snapshots.ReadFile("snapshots/" + DeviceName(name) + ".json")
	if err != nil {
		return nil, fmt.Errorf("there is no built-in chip %q; there are %s", name, strings.Join(chip.BuiltIn, ", "))
	}
	return ReadTarget(data)
}

// DeviceName returns the service's name for a chip: "ibm_fez" for "fake_fez", "fez" and itself.
func DeviceName(name string) string {
	name = strings.TrimPrefix(strings.ToLower(name), "fake_")
	if strings.Contains(name, "_") {
		return name
	}
	return "ibm_" + name
}

// Retired reports whether the chip is known to have left service.
func Retired(name string) bool { return chip.Retired(DeviceName(name)) }
