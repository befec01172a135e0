package kernel

import (
	"strings"
	"testing"
)

func TestBinariesOfGoRunAreRecognised(t *testing.T) {
	for path, want := range map[string]bool{
		"/tmp/go-build1234/b001/exe/rfox":                   true,
		"/cache/3f/" + strings.Repeat("3f", 32) + "-d/rfox": true,
		"/home/me/go/bin/rfox":                              false,
		"/home/me/go-builds/rfox":                           false,
	} {
		if builtByGoRun.MatchString(path) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
}
