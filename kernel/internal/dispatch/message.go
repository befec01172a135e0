package dispatch

import (
	"bytes"
	"crypto/hmac"
	"crypto/md5"
	"crypto/rand"
	"crypto/sha1"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"slices"
	"time"

	"rfox/kernel/internal/socket"
)

// protocolVersion promises iopub_welcome, and kernel_info on the control channel.
const protocolVersion = "5.5"

// delimiter separates a message's routing frames from its signature.
var delimiter = []byte("<IDS|MSG>")

var hashes = map[string]func() hash.Hash{
	"hmac-md5":    md5.New,
	"hmac-sha1":   sha1.New,
	"hmac-sha256": sha256.New,
	"hmac-sha384": sha512.New384,
	"hmac-sha512": sha512.New,
}

// object is a JSON object on its way out.
type object = map[string]any

// request is a message from a client.
type request struct {
	kind    string
	header  json.RawMessage // echoed untouched as the parent of all that follows from it
	content json.RawMessage
	sender  string
	routing socket.Frames // added by proxies between the sender and us
}

// codec signs and checks the messages of one kernel's life.
type codec struct {
	key     []byte
	hash    func() hash.Hash
	session string
}

func newCodec(c Connection) (codec, error) {
	hash := hashes[c.Scheme]
	if hash == nil && c.Key != "" {
		return codec{}, fmt.Errorf("unknown signature scheme %q; use hmac-sha256", c.Scheme)
	}
	return codec{key: []byte(c.Key), hash: hash, session: rand.Text()}, nil
}

// sign covers the header, parent, metadata and content. An empty key turns signing off.
func (c codec) sign(parts socket.Frames) []byte {
	if len(c.key) == 0 {
		return nil
	}
	mac := hmac.New(c.hash, c.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

func (c codec) decode(sender string, frames socket.Frames) (*request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, delimiter) })
	if at < 0 || len(frames) < at+6 {
		return nil, errors.New("it lacks some of its frames")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(c.key) > 0 && !hmac.Equal(signature, c.sign(parts)) {
		return nil, errors.New("its signature is wrong")
	}
	var header struct {
		Kind string `json:"msg_type"`
	}
	if json.Unmarshal(parts[0], &header) != nil || header.Kind == "" || !json.Valid(parts[3]) {
		return nil, errors.New("its header or content is malformed")
	}
	return &request{kind: header.Kind, header: parts[0], content: parts[3], sender: sender, routing: frames[:at]}, nil
}

// encode returns a message behind its routing frames. The parent may be nil.
func (c codec) encode(routing socket.Frames, kind string, parent *request, content any) socket.Frames {
	header := marshal(object{
		"msg_id":   rand.Text(),
		"msg_type": kind,
		"session":  c.session,
		"username": "kernel",
		"date":     time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"),
		"version":  protocolVersion,
	})
	parts := socket.Frames{header, []byte("{}"), []byte("{}"), marshal(content)}
	if parent != nil {
		parts[1] = parent.header
	}
	return slices.Concat(routing, socket.Frames{delimiter, c.sign(parts)}, parts)
}

// marshal panics on what JSON cannot hold, which makes a language's bad bundle that cell's error.
func marshal(value any) []byte {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return text
}
