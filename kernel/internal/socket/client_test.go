package socket

import (
	"bytes"
	"net"
	"testing"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
)

// patience is only ever spent by a test that fails.
const patience = 2 * time.Minute

var loopback = Address{"tcp", "127.0.0.1:0"}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// connect opens a connection that says nothing.
func connect(t *testing.T, address Address) net.Conn {
	t.Helper()
	conn, err := net.Dial(address.Network, address.Name)
	check(t, err)
	t.Cleanup(func() { conn.Close() })
	check(t, conn.SetDeadline(time.Now().Add(patience)))
	return conn
}

// client is one connection with no queue of its own: it stalls as soon as a test stops reading.
type client struct {
	*zmq4.Conn
	t   *testing.T
	raw net.Conn
}

func dial(t *testing.T, address Address, kind zmq4.SocketType, identity string) client {
	t.Helper()
	raw := connect(t, address)
	conn, err := zmq4.Open(raw, null.Security(), kind, zmq4.SocketIdentity(identity), false, nil)
	check(t, err)
	return client{conn, t, raw}
}

func (c client) say(text string) {
	c.t.Helper()
	check(c.t, c.SendMsg(zmq4.NewMsgString(text)))
}

func (c client) expect(want string) {
	c.t.Helper()
	message, err := c.RecvMsg()
	check(c.t, err)
	if got := string(message.Bytes()); got != want {
		c.t.Fatalf("got %.40q, want %.40q", got, want)
	}
}

func text(s string) Frames { return Frames{[]byte(s)} }

// megabyte is a message of which a few dozen overflow the system's buffers.
var megabyte = bytes.Repeat([]byte("x"), 1<<20)

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for start := time.Now(); !holds(); time.Sleep(time.Millisecond) {
		if time.Since(start) > patience {
			t.Fatalf("waited in vain until %s", what)
		}
	}
}
