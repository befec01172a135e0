package socket

import (
	"fmt"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
	"github.com/go-zeromq/zmq4/security/null"
)

// handshakeTimeout is how long a connection may stay silent, as in libzmq.
const handshakeTimeout = 30 * time.Second

// peer is a client that has shaken hands.
type peer struct {
	identity string
	stream   *stream

	// mu keeps messages whole: zmq4 writes them piecewise, and answers a PING from within a read.
	mu   sync.Mutex
	conn *zmq4.Conn
}

func greet(s *stream, kind zmq4.SocketType) (p *peer, err error) {
	defer func() {
		// zmq4 panics on garbled properties and on socket types that it does not know.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("bad handshake: %v", fault)
		}
	}()
	if err := s.SetReadDeadline(time.Now().Add(handshakeTimeout)); err != nil {
		return nil, err
	}
	conn, err := zmq4.Open(s, null.Security(), kind, nil, true, nil)
	if err != nil {
		return nil, err
	}
	return &peer{identity: conn.Peer.Meta["Identity"], stream: s, conn: conn}, s.SetReadDeadline(time.Time{})
}

// receive returns the next message, passing over ZMTP's own commands.
func (p *peer) receive() (Frames, error) {
	for {
		if err := p.stream.await(); err != nil {
			return nil, err
		}
		p.mu.Lock()
		message, err := p.conn.RecvMsg()
		p.mu.Unlock()
		if err != nil || message.Type != zmq4.CmdMsg {
			return message.Frames, err
		}
	}
}

// send queues a message without waiting, and reports whether the peer is still there.
func (p *peer) send(frames Frames) bool {
	if p.stream.stalled() {
		p.stream.Close()
		return false
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	defer p.stream.flush()
	return p.conn.SendMsg(zmq4.NewMsgFrom(frames...)) == nil
}
