package socket

import (
	"crypto/rand"
	"sync"

	"github.com/go-zeromq/zmq4"
)

// Router is a ROUTER socket: it knows its peers by their identities.
type Router struct {
	listener
	handle func(identity string, frames Frames)

	mu    sync.Mutex
	peers map[string]*peer
}

// NewRouter listens, and calls handle with each peer's messages in their order.
func NewRouter(address Address, handle func(identity string, frames Frames)) (*Router, error) {
	r := &Router{handle: handle, peers: map[string]*peer{}}
	return r, r.listen(address, zmq4.Router, r)
}

// Send queues a message without waiting, and reports whether that peer is connected.
func (r *Router) Send(identity string, frames Frames) bool {
	r.mu.Lock()
	p := r.peers[identity]
	r.mu.Unlock()
	return p != nil && p.send(frames)
}

// joined lets the newest connection take over an identity, as a client that reconnects needs.
func (r *Router) joined(p *peer) {
	if p.identity == "" {
		p.identity = rand.Text()
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.peers[p.identity] = p
}

func (r *Router) received(p *peer, frames Frames) { r.handle(p.identity, frames) }

func (r *Router) left(p *peer) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.peers[p.identity] == p {
		delete(r.peers, p.identity)
	}
}
