package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```(\\w+)([^\\n]*)\\n(.*?)^```$")
	codeSpan    = regexp.MustCompile("`[^`]*`")
	pageLink    = regexp.MustCompile(`\]\(([^):#]+)(#[^)]*)?\)`)
	fileComment = regexp.MustCompile(`^// (\S+\.\w+)\n`)
)

func manualPages(t *testing.T) map[string]string {
	paths, _ := filepath.Glob("../../docs/*.md")
	pages := map[string]string{}
	for _, path := range append(paths, "../../README.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = strings.ReplaceAll(string(text), "\r\n", "\n")
	}
	return pages
}

// TestManualCommands runs the rfox commands in each page's sh blocks, in order, in a folder that
// holds the files that the page shows. A block names its file after its language or in a first comment.
func TestManualCommands(t *testing.T) {
	dir := t.TempDir()
	for path, page := range manualPages(t) {
		var commands, files strings.Builder
		for _, block := range fencedBlock.FindAllStringSubmatch(page, -1) {
			language, name, text := block[1], strings.TrimSpace(block[2]), block[3]
			if comment := fileComment.FindStringSubmatch(text); comment != nil {
				name = comment[1]
			}
			if name != "" {
				files.WriteString("-- " + name + " --\n" + text)
			} else if language == "sh" {
				commands.WriteString(asScript(text))
			}
		}
		if commands.Len() > 0 {
			script := filepath.Join(dir, strings.TrimSuffix(filepath.Base(path), ".md")+".txtar")
			if err := os.WriteFile(script, []byte(commands.String()+files.String()), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	testscript.Run(t, scriptParams(dir))
}

// asScript rewrites shell lines for testscript. It leaves out "lab", which runs until it is stopped.
func asScript(shell string) string {
	var script strings.Builder
	for line := range strings.Lines(strings.NewReplacer("\\\n", "", `"`, "'", "go run ./cmd/", "").Replace(shell)) {
		if strings.HasPrefix(line, "rfox ") && !strings.HasPrefix(line, "rfox lab") {
			script.WriteString("exec " + line)
		}
	}
	return script.String()
}

func TestManualLinks(t *testing.T) {
	for path, page := range manualPages(t) {
		for _, link := range pageLink.FindAllStringSubmatch(codeSpan.ReplaceAllString(fencedBlock.ReplaceAllString(page, ""), ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(path), link[1])); err != nil {
				t.Errorf("%s links to %s, which is missing", path, link[1])
			}
		}
	}
}
