package main

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"rfox/kernel"
	"rfox/notebooks"
)

func kernelCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "kernel CONNECTION_FILE",
		Short: "Run the Jupyter kernel, or register it",
		Long:  `Run the Jupyter kernel. Jupyter does this for you, once "rfox kernel install" has registered it.`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New(`kernel needs "install", or a connection file from Jupyter`)
			}
			return nil
		},
		// Some frontends add flags of their own.
		FParseErrWhitelist: cobra.FParseErrWhitelist{UnknownFlags: true},
	}
	lexer := cmd.Flags().String("lexer", kernel.DefaultLexer, "`name` of the Pygments lexer with which nbconvert is to colour cells")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		// An interrupt ends a command, but only one cell of a kernel.
		ctx, stop := signal.NotifyContext(context.WithoutCancel(cmd.Context()), syscall.SIGTERM)
		defer stop()
		return kernel.Serve(ctx, args[0], *lexer)
	}
	cmd.AddCommand(installCommand())
	return cmd
}

func installCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "install",
		Short: `Register this binary with Jupyter as the kernel "rfox"`,
	}
	user := cmd.Flags().Bool("user", false, "register for the current user, in every environment (the default)")
	prefix := cmd.Flags().String("prefix", "", "register in the Python environment in this `folder`")
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		switch {
		case cmd.Flags().Changed("prefix") && *user:
			return errors.New("give --user or --prefix, not both")
		case cmd.Flags().Changed("prefix") && *prefix == "":
			return errors.New("--prefix needs a folder")
		}
		return cobra.NoArgs(cmd, args)
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		folder, err := kernel.Install(cmd.Context(), *prefix)
		if err == nil {
			cmd.Println("Registered the kernel rfox in", folder)
		}
		return err
	}
	return cmd
}

func labCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "lab [FOLDER] [JUPYTERLAB FLAGS]",
		Short: "Open JupyterLab on the notebooks",
		Long: "Open JupyterLab on the notebooks.\n\n" +
			"It copies those that FOLDER lacks (default rfox-notebooks), registers the kernel and starts\n" +
			"JupyterLab there. If it finds no JupyterLab, it installs one in a private virtual environment.",
		Example:               "  rfox lab\n  rfox lab work --no-browser --port 8890",
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			if slices.Contains(args, "--help") || slices.Contains(args, "-h") {
				return cmd.Help()
			}
			folder := "rfox-notebooks"
			if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
				folder, args = args[0], args[1:]
			}
			if len(args) > 0 && args[0] == "--" {
				args = args[1:]
			}
			lab, err := kernel.PrepareLab(cmd.Context(), notebooks.Files, folder, args, os.Stderr)
			if err != nil {
				return err
			}
			return become(lab)
		},
	}
}

// become hands the process, with its terminal and signals, to another program. Windows cannot, so
// there it waits for the program.
func become(program *exec.Cmd) error {
	if runtime.GOOS == "windows" {
		program.Stdin, program.Stdout, program.Stderr = os.Stdin, os.Stdout, os.Stderr
		return program.Run()
	}
	if err := os.Chdir(program.Dir); err != nil {
		return err
	}
	return syscall.Exec(program.Path, program.Args, program.Environ())
}
