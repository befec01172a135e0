package ibm_test

import (
	"fmt"
	"log"

	"rfox/ibm"
)

func ExampleSnapshot() {
	chip, err := ibm.Snapshot("fake_fez")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(chip.Name, chip.Family, len(chip.Qubits), chip.Gates)
	// Output: ibm_fez Heron r2 156 [cz rx rz rzz sx x]
}
