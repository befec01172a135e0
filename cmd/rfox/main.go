// Command rfox is a Jupyter kernel and a toolchain for OpenQASM and the RFOX algorithm.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"rfox/internal/command"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks the verb to stop; a second one ends the process at once.
	context.AfterFunc(ctx, stop)

	terminal := &command.Terminal{}
	root := command.Root(terminal)
	err := command.Execute(ctx, root, os.Args[1:])
	if err != nil {
		terminal.Warn(command.Describe(err))
	}
	os.Exit(command.ExitStatus(err))
}
