// Package chip reads and writes descriptions of chips: IBM's own files, and rfox's compact format.
package chip

import "slices"

// BuiltIn names the chips that have a snapshot.
var BuiltIn = []string{
	"ibm_fez", "ibm_marrakesh", "ibm_kingston", "ibm_pittsburgh", "ibm_boston", "ibm_aachen", "ibm_miami",
	"ibm_torino", "ibm_brisbane", "ibm_sherbrooke",
}

var retired = []string{"ibm_brisbane", "ibm_brussels", "ibm_kyiv", "ibm_sherbrooke", "ibm_strasbourg", "ibm_torino"}

// Retired reports whether IBM has announced that the chip left service.
func Retired(name string) bool { return slices.Contains(retired, name) }
