// Package socket is the kernel's lowest layer: ZeroMQ sockets that no one client can hold up.
//
// zmq4 speaks the wire protocol on each connection, but the listeners and queues are ours. Its
// ready-made sockets shake hands in the accept loop and write to their peers in turn, so one silent
// or stalled client stops all the others; stock_test.go shows each such fault.
package socket

import (
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
)

// Address is where a socket listens: "tcp" with host:port, or "unix" with a path.
type Address struct{ Network, Name string }

// Frames are the parts of one message.
type Frames = [][]byte

// events are a socket type's reactions to its peers. They run on the peer's own goroutine.
type events interface {
	joined(*peer)
	received(*peer, Frames)
	left(*peer)
}

// listener accepts peers and serves each on a goroutine of its own.
type listener struct {
	kind     zmq4.SocketType
	events   events
	endpoint net.Listener

	mu      sync.Mutex
	streams map[*stream]bool
}

func (l *listener) listen(address Address, kind zmq4.SocketType, events events) error {
	if address.Network == "unix" {
		removeStale(address.Name)
	}
	endpoint, err := net.Listen(address.Network, address.Name)
	if err != nil {
		return fmt.Errorf("cannot open a kernel socket: %w", err)
	}
	l.kind, l.events, l.endpoint, l.streams = kind, events, endpoint, map[*stream]bool{}
	go l.accept()
	return nil
}

// removeStale deletes the socket file that a killed kernel left, but not one that still answers.
func removeStale(path string) {
	if info, err := os.Lstat(path); err != nil || info.Mode().Type() != fs.ModeSocket {
		return
	}
	if conn, err := net.Dial("unix", path); err == nil {
		conn.Close()
		return
	}
	os.Remove(path)
}

func (l *listener) accept() {
	for {
		conn, err := l.endpoint.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			// Out of file descriptors, most likely: wait for a peer to leave.
			time.Sleep(10 * time.Millisecond)
		default:
			go l.serve(newStream(conn))
		}
	}
}

func (l *listener) serve(s *stream) {
	defer s.Close()
	if !l.track(s) {
		return
	}
	defer l.forget(s)
	p, err := greet(s, l.kind)
	if err != nil {
		return
	}
	l.events.joined(p)
	defer l.events.left(p)
	for {
		frames, err := p.receive()
		if err != nil {
			return
		}
		l.events.received(p, frames)
	}
}

// track reports false once the listener is closed.
func (l *listener) track(s *stream) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.streams == nil {
		return false
	}
	l.streams[s] = true
	return true
}

func (l *listener) forget(s *stream) {
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.streams, s)
}

// Address returns where the socket listens, with the port that the system chose for port 0.
func (l *listener) Address() Address {
	address := l.endpoint.Addr()
	return Address{address.Network(), address.String()}
}

// Close stops listening, gives the peers a moment to take what was sent to them, and drops them.
func (l *listener) Close() error {
	err := l.endpoint.Close()
	l.mu.Lock()
	streams := l.streams
	l.streams = nil
	l.mu.Unlock()
	var draining sync.WaitGroup
	for s := range streams {
		draining.Go(s.drain)
	}
	draining.Wait()
	return err
}
