package kernel_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"rfox/kernel"
)

func ExampleInstall() {
	environment, err := os.MkdirTemp("", "venv")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(environment)

	folder, err := kernel.Install(context.Background(), environment)
	if err != nil {
		log.Fatal(err)
	}
	within, _ := filepath.Rel(environment, folder)
	fmt.Println(filepath.ToSlash(within))
	// Output: share/jupyter/kernels/rfox
}
