package socket

import (
	"bytes"
	"sync"

	"github.com/go-zeromq/zmq4"
)

// The first byte of a subscriber's message; the rest is a topic.
const (
	unsubscribe = 0
	subscribe   = 1
)

// Publisher is an XPUB socket: it sends each message to all who subscribed to its topic.
type Publisher struct {
	listener
	welcome func(topic string) Frames

	mu     sync.Mutex
	topics map[*peer]map[string]bool
}

// NewPublisher listens, and answers each subscription with the message that welcome makes.
func NewPublisher(address Address, welcome func(topic string) Frames) (*Publisher, error) {
	pub := &Publisher{welcome: welcome, topics: map[*peer]map[string]bool{}}
	return pub, pub.listen(address, zmq4.XPub, pub)
}

// Publish queues a message, whose first frame is its topic, without waiting.
func (pub *Publisher) Publish(frames Frames) {
	pub.mu.Lock()
	defer pub.mu.Unlock()
	for p, topics := range pub.topics {
		for topic := range topics {
			if bytes.HasPrefix(frames[0], []byte(topic)) {
				p.send(frames)
				break
			}
		}
	}
}

func (pub *Publisher) joined(p *peer) {
	pub.mu.Lock()
	defer pub.mu.Unlock()
	pub.topics[p] = map[string]bool{}
}

func (pub *Publisher) received(p *peer, frames Frames) {
	if len(frames[0]) == 0 {
		return
	}
	pub.mu.Lock()
	defer pub.mu.Unlock()
	switch topic := string(frames[0][1:]); frames[0][0] {
	case subscribe:
		pub.topics[p][topic] = true
		p.send(pub.welcome(topic))
	case unsubscribe:
		delete(pub.topics[p], topic)
	}
}

func (pub *Publisher) left(p *peer) {
	pub.mu.Lock()
	defer pub.mu.Unlock()
	delete(pub.topics, p)
}
