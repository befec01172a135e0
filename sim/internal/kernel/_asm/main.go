// Command _asm writes the vector kernels: one file for each instruction set and precision. What
// each kernel computes is written out in its plain twin, in ../plain.go.
package main

import (
	"log"
	"os"
	"strings"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"
)

func main() {
	config := printer.Config{Argv: []string{"go", "generate"}, Pkg: "kernel"}
	var generators []*generator
	for _, wide := range []bool{true, false} {
		for _, single := range []bool{true, false} {
			g := &generator{Context: build.NewContext(), wide: wide, single: single}
			if err := g.write(config); err != nil {
				log.Fatal(err)
			}
			generators = append(generators, g)
		}
	}
	if err := writeDeclarations(generators); err != nil {
		log.Fatal(err)
	}
}

func (g *generator) write(config printer.Config) error {
	g.ConstraintExpr("!purego")
	g.chain()
	for outer := range 3 {
		for inner := max(0, 1-outer); outer+inner <= 2; inner++ {
			g.dense(outer, inner)
		}
	}
	g.flipOuter()
	g.flipInner()
	g.norm()

	file, err := g.Result()
	if err != nil {
		return err
	}
	// Go writes the offsets of the package's struct fields into this header.
	file.Includes = append(file.Includes, "go_asm.h")
	if err := pass.Compile.Execute(file); err != nil {
		return err
	}
	code, err := printer.NewGoAsm(config).Print(file)
	if err != nil {
		return err
	}
	return os.WriteFile("../"+strings.ToLower(g.variant("_"))+"_amd64.s", code, 0o644)
}
