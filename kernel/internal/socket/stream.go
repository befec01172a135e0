package socket

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"net"
	"sync"
	"time"
)

const (
	// maxMessage bounds what a peer may send at once. zmq4 allocates whatever size a frame claims.
	maxMessage = 256 << 20
	// maxBacklog bounds what may wait for a peer. One that falls further behind is dropped, which
	// its library notices and answers by reconnecting; a gap in its messages it would not notice.
	maxBacklog = 32 << 20
	// linger is how long a closing socket waits for a peer to read.
	linger = 500 * time.Millisecond
)

// The framing of ZMTP 3.0 (https://rfc.zeromq.org/spec/23/).
const (
	greetingSize = 64
	moreFlag     = 1
	longFlag     = 2
)

var errTooLarge = errors.New("message too large")

// stream is a connection as zmq4 sees it: reads come from a whole message of a checked size, and
// writes go to a queue, so neither waits for the peer while a lock is held.
type stream struct {
	net.Conn
	reader  *bufio.Reader
	greeted bool
	inbox   bytes.Buffer

	mu      sync.Mutex
	outbox  []byte
	closing bool
	wake    *sync.Cond
	written chan struct{} // closed when the writer has ended
}

func newStream(conn net.Conn) *stream {
	s := &stream{Conn: conn, reader: bufio.NewReader(conn), written: make(chan struct{})}
	s.wake = sync.NewCond(&s.mu)
	go s.writeQueued()
	return s
}

func (s *stream) Read(p []byte) (int, error) {
	if err := s.await(); err != nil {
		return 0, err
	}
	return s.inbox.Read(p)
}

// await returns once the greeting or a whole message can be read.
func (s *stream) await() error {
	if s.inbox.Len() > 0 {
		return nil
	}
	s.flush()
	s.inbox = bytes.Buffer{}
	if !s.greeted {
		s.greeted = true
		_, err := s.take(greetingSize)
		return err
	}
	for {
		more, err := s.takeFrame()
		if err != nil || !more {
			return err
		}
	}
}

func (s *stream) takeFrame() (more bool, err error) {
	header, err := s.take(2)
	if err != nil {
		return false, err
	}
	flags, size := header[0], uint64(header[1])
	if flags&longFlag != 0 {
		if _, err := s.take(7); err != nil {
			return false, err
		}
		size = binary.BigEndian.Uint64(s.inbox.Bytes()[s.inbox.Len()-8:])
	}
	_, err = s.take(size)
	return flags&moreFlag != 0, err
}

// take moves bytes from the peer to the inbox, which grows only as they arrive, and returns them.
func (s *stream) take(size uint64) ([]byte, error) {
	start := s.inbox.Len()
	if size > uint64(maxMessage-start) {
		return nil, errTooLarge
	}
	_, err := io.CopyN(&s.inbox, s.reader, int64(size))
	return s.inbox.Bytes()[start:], err
}

// Write queues bytes for the next flush.
func (s *stream) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closing {
		return 0, net.ErrClosed
	}
	s.outbox = append(s.outbox, p...)
	return len(p), nil
}

func (s *stream) flush() { s.wake.Signal() }

func (s *stream) stalled() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.outbox) > maxBacklog
}

func (s *stream) writeQueued() {
	defer close(s.written)
	defer s.Close()
	for {
		batch := s.nextBatch()
		if batch == nil {
			return
		}
		if _, err := s.Conn.Write(batch); err != nil {
			return
		}
	}
}

// nextBatch waits for bytes to write, and returns nil when there will be no more.
func (s *stream) nextBatch() []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	for s.outbox == nil && !s.closing {
		s.wake.Wait()
	}
	batch := s.outbox
	s.outbox = nil
	return batch
}

func (s *stream) refuseWrites() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closing = true
	s.wake.Signal()
}

// drain closes the stream once the peer has taken what is queued, or has had its chance.
func (s *stream) drain() {
	_ = s.SetWriteDeadline(time.Now().Add(linger))
	s.refuseWrites()
	<-s.written
}

func (s *stream) Close() error {
	s.refuseWrites()
	return s.Conn.Close()
}
