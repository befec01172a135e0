package notebook

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rfox/internal/command"
	"rfox/kernel/internal/dispatch"
)

// maxPaths keeps the answer quick in a folder of very many files.
const maxPaths = 200

// completeMagic completes the end of a magic's line.
func (n *Notebook) completeMagic(line string) dispatch.Completion {
	words, _ := splitWords(line)
	last := words[len(words)-1]
	if rest := line[last.end:]; strings.TrimSpace(rest) != "" {
		return dispatch.Completion{Start: len(line)} // in a comment
	} else if rest != "" {
		last = word{start: len(line), end: len(line)}
		words = append(words, last)
	}
	o, root := newOffers(last.text, last.start, last.end), n.magics()
	if len(words) == 1 {
		o.addMagics(root)
	} else if cmd := findMagic(root, words[0].text); cmd != nil {
		o.addArguments(cmd, texts(words[1:len(words)-1]), n.snapshot())
	}
	return o.Completion
}

func (o *offers) addMagics(root *cobra.Command) {
	withBody := strings.HasPrefix(o.typed, "%%")
	for _, cmd := range root.Commands() {
		name := spelling(cmd)
		if withBody {
			name = "%%" + cmd.Name()
		}
		if strings.HasPrefix(cmd.Name(), strings.TrimLeft(o.typed, "%")) && (!withBody || readsBody(cmd)) {
			o.Matches = append(o.Matches, dispatch.Match{Text: name, Kind: kindMagic, Signature: cmd.Short})
		}
	}
}

// addArguments offers what may follow the earlier arguments of a magic.
func (o *offers) addArguments(cmd *cobra.Command, earlier []string, session *command.Session) {
	name, value, assigned := strings.Cut(o.typed, "=")
	pending := pendingFlag(cmd, earlier)
	switch {
	case pending != nil:
		o.addValues(pending)
	case assigned:
		if flag := findFlag(cmd, name); flag != nil {
			o.typed, o.Start = value, o.Start+len(name)+1
			o.addValues(flag)
		}
	case strings.HasPrefix(o.typed, "-"):
		o.addFlags(cmd, "--", "")
	case cmd.Name() == "config":
		o.addFlags(cmd, "", "=")
	case cmd.Name() == "help":
		for _, magic := range cmd.Root().Commands() {
			o.add(magic.Name(), kindMagic, magic.Short)
		}
	default:
		o.addOperands(cmd, session)
	}
}

// findFlag takes "--name", "-n" or "name", and returns nil for an unknown flag.
func findFlag(cmd *cobra.Command, word string) *pflag.Flag {
	if len(word) == 2 && word[0] == '-' {
		return cmd.Flags().ShorthandLookup(word[1:])
	}
	return cmd.Flags().Lookup(strings.TrimPrefix(word, "--"))
}

// pendingFlag returns the flag that awaits its value, if any.
func pendingFlag(cmd *cobra.Command, earlier []string) *pflag.Flag {
	if len(earlier) == 0 || !strings.HasPrefix(earlier[len(earlier)-1], "-") {
		return nil
	}
	if flag := findFlag(cmd, earlier[len(earlier)-1]); flag != nil && flag.NoOptDefVal == "" {
		return flag
	}
	return nil
}

func (o *offers) addFlags(cmd *cobra.Command, prefix, suffix string) {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if _, meaning := pflag.UnquoteUsage(flag); !flag.Hidden {
			o.add(prefix+flag.Name+suffix, kindFlag, meaning)
		}
	})
}

func (o *offers) addValues(flag *pflag.Flag) {
	suggestions := command.Suggestions(flag)
	for _, value := range suggestions {
		o.add(value, kindValue, "")
	}
	kind, meaning := pflag.UnquoteUsage(flag)
	if text := strings.ToLower(kind + meaning); strings.Contains(text, "file") || strings.Contains(text, "folder") {
		o.addPaths(true)
	}
}

func (o *offers) addOperands(cmd *cobra.Command, session *command.Session) {
	if cmd.ValidArgsFunction != nil {
		words, _ := cmd.ValidArgsFunction(cmd, nil, o.typed)
		for _, word := range words {
			o.add(word, kindValue, "")
		}
	}
	if cmd.Use == cmd.Name() {
		o.addFlags(cmd, "--", "")
		return
	}
	for _, name := range keptNames(session) {
		value, _ := session.Lookup(name)
		kind, _ := value.Summary()
		o.add(name, kindName, kind)
	}
	o.addPaths(true)
}

// addPaths offers files and folders, in quotes if they need them and quote is set.
func (o *offers) addPaths(quote bool) {
	folder, base := filepath.Split(o.typed)
	entries, _ := os.ReadDir(filepath.Clean(expandHome(folder)))
	for _, entry := range entries {
		path := folder + entry.Name()
		if entry.IsDir() {
			path += "/"
		}
		if quote && strings.ContainsAny(path, " '#") {
			path = `"` + path + `"`
		}
		if hidden := strings.HasPrefix(entry.Name(), ".") && base == ""; !hidden && len(o.Matches) < maxPaths {
			o.add(path, kindPath, "")
		}
	}
}
