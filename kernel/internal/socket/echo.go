package socket

import "github.com/go-zeromq/zmq4"

// Echo is a REP socket that sends every message back.
type Echo struct{ listener }

// NewEcho listens.
func NewEcho(address Address) (*Echo, error) {
	e := &Echo{}
	return e, e.listen(address, zmq4.Rep, e)
}

func (*Echo) joined(*peer)                    {}
func (*Echo) received(p *peer, frames Frames) { p.send(frames) }
func (*Echo) left(*peer)                      {}
