package memory

import (
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
)

// hierarchy names the files of one version of control groups.
type hierarchy struct {
	mount, limit, usage string
	// cache lists the keys of memory.stat for file pages, which the system takes back when asked.
	cache []string
}

var (
	version1 = hierarchy{"sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes", []string{"total_inactive_file", "total_active_file"}}
	version2 = hierarchy{"sys/fs/cgroup", "memory.max", "memory.current", []string{"inactive_file", "active_file"}}
)

// availableIn returns the least of what the machine and each of the process's groups have left.
func availableIn(root fs.FS) int {
	available := unknown
	if kibibytes, ok := field(root, "proc/meminfo", "MemAvailable:"); ok {
		available = kibibytes << 10
	}
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		switch parts := strings.SplitN(strings.TrimSpace(line), ":", 3); {
		case len(parts) < 3:
		case parts[1] == "":
			available = min(available, version2.left(root, parts[2]))
		case slices.Contains(strings.Split(parts[1], ","), "memory"):
			available = min(available, version1.left(root, parts[2]))
		}
	}
	return available
}

// left looks at the group and all those above it: a container sees its own group at the top.
func (h hierarchy) left(root fs.FS, group string) int {
	left := unknown
	for group = path.Join("/", group); ; group = path.Dir(group) {
		dir := path.Join(h.mount, group)
		if limit, ok := field(root, path.Join(dir, h.limit), ""); ok && limit < unknown {
			used, _ := field(root, path.Join(dir, h.usage), "")
			for _, key := range h.cache {
				cached, _ := field(root, path.Join(dir, "memory.stat"), key)
				used -= cached
			}
			left = min(left, max(0, limit-max(0, used)))
		}
		if group == "/" {
			return left
		}
	}
}

// field returns the number that follows key in a file, or for an empty key its first number.
func field(root fs.FS, file, key string) (int, bool) {
	text, err := fs.ReadFile(root, file)
	words := strings.Fields(string(text))
	at := slices.Index(words, key) + 1
	if err != nil || at == len(words) || at == 0 && key != "" {
		return 0, false
	}
	number, err := strconv.Atoi(words[at])
	return number, err == nil
}
