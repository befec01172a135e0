package command

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// WriteFile writes a user's file whole or not at all.
func WriteFile(path string, content []byte) error {
	return writeStream(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// writeStream fills a file beside path and renames it once fill has succeeded. Unlike a plain
// rename, it writes through a link, keeps the mode of a file that exists and obeys the umask.
func writeStream(path string, fill func(io.Writer) error) error {
	destination := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		destination = resolved
	}
	draft := filepath.Join(filepath.Dir(destination), fmt.Sprintf(".rfox-%x", rand.Uint64()))
	err := writeDraft(draft, destination, fill)
	if err == nil {
		err = os.Rename(draft, destination)
	}
	if err != nil {
		_ = os.Remove(draft)
		return fmt.Errorf("cannot write %s: %w", path, bareCause(err))
	}
	return nil
}

func writeDraft(draft, destination string, fill func(io.Writer) error) error {
	existing, absent := os.Stat(destination)
	if absent == nil && !existing.Mode().IsRegular() {
		return errors.New("it is not a plain file")
	}
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer file.Close()
	if absent == nil {
		// Some file systems have no modes.
		_ = file.Chmod(existing.Mode().Perm())
	}
	if err := fill(file); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// checkWritable refuses a path in a missing folder, a folder, and one of the verb's own inputs.
func checkWritable(path string, inputs []string) error {
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
	}
	existing, err := os.Stat(path)
	if err != nil {
		return nil
	}
	if existing.IsDir() {
		return fmt.Errorf("cannot write %s: it is a folder", path)
	}
	for _, input := range inputs {
		if read, err := os.Stat(input); err == nil && os.SameFile(existing, read) {
			return usagef("%s is also an input; write the result under another name", path)
		}
	}
	return nil
}

// bareCause strips the operation and path from a file error, for a message that names them itself.
func bareCause(err error) error {
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		return pathError.Err
	}
	return err
}
