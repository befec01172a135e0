package command

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// maxDataBytes bounds a problem, counts or target file.
const maxDataBytes = 256 << 20

// errTooLarge marks a file that is over the limit it was read with.
var errTooLarge = errors.New("it is too large")

// ReadFile returns the text of a user's file of at most limit bytes, in UTF-8 with plain newlines.
func ReadFile(path string, limit int) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", path, bareCause(err))
	}
	defer file.Close()
	size := 0
	if info, err := file.Stat(); err == nil {
		size = int(info.Size())
	}
	return readText(path, file, size, limit)
}

// readArg reads the file that an argument names, and returns the name that messages give it.
func (c *Call) readArg(arg string, limit int) (name, text string, err error) {
	if arg == "-" && c.Stdin() != nil {
		text, err = readText("standard input", c.Stdin(), 0, limit)
		return "<stdin>", text, err
	}
	text, err = ReadFile(arg, limit)
	if c.inNotebook() && errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%s is neither a file nor a name in this notebook; %%who lists the names", arg)
	}
	return arg, text, err
}

func readText(name string, r io.Reader, size, limit int) (string, error) {
	var content bytes.Buffer
	var err error
	if size <= limit {
		content.Grow(size + bytes.MinRead)
		_, err = content.ReadFrom(io.LimitReader(r, int64(limit)+1))
	}
	if max(size, content.Len()) > limit {
		return "", fmt.Errorf("cannot read %s: %w: the limit is %d bytes", name, errTooLarge, limit)
	}
	text := ""
	if err == nil {
		text, err = decode(content.Bytes())
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", name, bareCause(err))
	}
	return text, nil
}

// decode turns text as editors and spreadsheets save it into UTF-8 with plain newlines.
func decode(content []byte) (string, error) {
	if saved := detectEncoding(content); saved != nil {
		var err error
		if content, err = saved.NewDecoder().Bytes(content); err != nil {
			return "", err
		}
	}
	// A byte-order mark can be doubled by a second save, and DOS ended a file with Ctrl-Z.
	content = bytes.TrimRight(bytes.TrimLeft(content, "\ufeff"), "\x1a")
	if bytes.IndexByte(content, 0) >= 0 {
		return "", errors.New("it is not text; save it as plain text, JSON or CSV")
	}
	if bytes.IndexByte(content, '\r') >= 0 {
		for _, ending := range []string{"\r\r\n", "\r\n", "\r"} {
			content = bytes.ReplaceAll(content, []byte(ending), []byte("\n"))
		}
	}
	return string(content), nil
}

// detectEncoding returns nil for UTF-8. Our files begin with ASCII, whose zero bytes give away a
// wide encoding that has no byte-order mark.
func detectEncoding(content []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(content, []byte(mark)) }
	zero := func(i int) bool { return i < len(content) && content[i] == 0 }
	switch {
	case starts("\xff\xfe\x00\x00") || !zero(0) && zero(1) && zero(2) && zero(3):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case zero(0) && zero(1) && !zero(3):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe") || !zero(0) && zero(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff") || zero(0) && !zero(1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(content):
		return nil
	}
	// Which legacy code page it is cannot be known, but numbers and keywords are the same in all.
	return charmap.Windows1252
}
