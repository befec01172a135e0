package socket

import (
	"errors"
	"io"
	"net"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/go-zeromq/zmq4"
)

// parrot is a router that sends each message back.
func parrot(t *testing.T, address Address) *Router {
	t.Helper()
	ready := make(chan struct{})
	defer close(ready)
	var router *Router
	router, err := NewRouter(address, func(identity string, frames Frames) {
		<-ready
		router.Send(identity, frames)
	})
	check(t, err)
	t.Cleanup(func() { router.Close() })
	return router
}

func talkTo(t *testing.T, router *Router, identity string) client {
	t.Helper()
	c := dial(t, router.Address(), zmq4.Dealer, identity)
	c.say("hello")
	c.expect("hello")
	return c
}

func publisher(t *testing.T) *Publisher {
	t.Helper()
	pub, err := NewPublisher(loopback, func(topic string) Frames { return text("welcome " + topic) })
	check(t, err)
	t.Cleanup(func() { pub.Close() })
	return pub
}

func subscribeTo(t *testing.T, pub *Publisher, topic string) client {
	t.Helper()
	c := dial(t, pub.Address(), zmq4.Sub, "")
	c.say("\x01" + topic)
	c.expect("welcome " + topic)
	return c
}

// expectDrop reads to the end of a connection that the socket must have closed.
func expectDrop(t *testing.T, conn net.Conn) {
	t.Helper()
	if _, err := io.Copy(io.Discard, conn); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Error("the connection stayed open")
	}
}

// staleFile leaves a socket's file behind as a killed process does.
func staleFile(t *testing.T) Address {
	t.Helper()
	t.Chdir(t.TempDir()) // a socket's path must be short
	killed, err := net.ListenUnix("unix", &net.UnixAddr{Name: "kernel-1"})
	check(t, err)
	killed.SetUnlinkOnClose(false)
	check(t, killed.Close())
	return Address{"unix", "kernel-1"}
}

func TestEverySubscriberIsWelcomedAndMissesNothingAfter(t *testing.T) {
	pub := publisher(t)
	pub.Publish(text("too early"))
	one, twin, choosy := subscribeTo(t, pub, ""), subscribeTo(t, pub, ""), subscribeTo(t, pub, "b")
	pub.Publish(text("a"))
	pub.Publish(text("b"))
	one.expect("a")
	twin.expect("a")
	choosy.expect("b")

	choosy.say("\x00b")
	choosy.say("\x01c")
	choosy.expect("welcome c")
	pub.Publish(text("b"))
	pub.Publish(text("c"))
	choosy.expect("c")
}

func TestStalledSubscriberIsDroppedAlone(t *testing.T) {
	pub := publisher(t)
	stalled, reader := subscribeTo(t, pub, ""), subscribeTo(t, pub, "")
	for range 3 * maxBacklog / len(megabyte) {
		pub.Publish(Frames{megabyte})
		reader.expect(string(megabyte))
	}
	expectDrop(t, stalled.raw)
}

func TestCloseSendsTheQueueDespiteAStalledSubscriber(t *testing.T) {
	pub := publisher(t)
	subscribeTo(t, pub, "x")
	reader := subscribeTo(t, pub, "idle")
	for range 20 {
		pub.Publish(Frames{megabyte})
	}
	pub.Publish(text("idle"))
	check(t, pub.Close())
	reader.expect("idle")
}

func TestSilentConnectionHoldsUpNobody(t *testing.T) {
	router := parrot(t, loopback)
	connect(t, router.Address())
	connect(t, router.Address()).Close()
	talkTo(t, router, "")
}

func TestIdentities(t *testing.T) {
	router := parrot(t, loopback)
	if router.Send("nobody", text("hello")) {
		t.Error("a message to nobody counts as sent")
	}
	nameless := talkTo(t, router, "")
	talkTo(t, router, "")
	nameless.say("mine")
	nameless.expect("mine")

	old, renewed := talkTo(t, router, "twin"), talkTo(t, router, "twin")
	old.say("asked before reconnecting")
	renewed.expect("asked before reconnecting")
}

func TestPingIsAnsweredAndNotPassedOn(t *testing.T) {
	c := talkTo(t, parrot(t, loopback), "")
	check(t, c.SendCmd(zmq4.CmdPing, []byte{0, 0}))
	if reply, err := c.RecvCmd(); err != nil || reply.Name != zmq4.CmdPong {
		t.Fatalf("got %v, %v", reply, err)
	}
	c.say("next")
	c.expect("next")
}

func TestGarbageCostsOnlyItsConnection(t *testing.T) {
	router := parrot(t, loopback)
	greeting := "\xff" + strings.Repeat("\x00", 8) + "\x7f\x03\x00NULL" + strings.Repeat("\x00", 48)
	for _, garbage := range []string{
		strings.Repeat("GET / HTTP/1.1\r\n", 4),
		greeting + "\x04\x08\x05READY\x01x",               // a property cut short
		greeting + "\x04\x06\x05READY",                    // no socket type
		greeting + "\x06\x00\x00\x01\x00\x00\x00\x00\x00", // a frame of a terabyte
	} {
		conn := connect(t, router.Address())
		_, err := io.WriteString(conn, garbage)
		check(t, err)
		expectDrop(t, conn)
	}
	talkTo(t, router, "")
}

func TestAttachAndDetachLeaveNothing(t *testing.T) {
	router, pub := parrot(t, loopback), publisher(t)
	before := runtime.NumGoroutine()
	for range 200 {
		talkTo(t, router, "").Close()
		subscribeTo(t, pub, "").Close()
	}
	eventually(t, "their goroutines end", func() bool { return runtime.NumGoroutine() <= before })
	router.mu.Lock()
	defer router.mu.Unlock()
	pub.mu.Lock()
	defer pub.mu.Unlock()
	if left := len(router.peers) + len(pub.topics); left > 0 {
		t.Errorf("%d peers are remembered", left)
	}
}

func TestStaleFileIsReplacedButNotALiveOne(t *testing.T) {
	address := staleFile(t)
	router := parrot(t, address)
	if _, err := NewEcho(address); err == nil {
		t.Error("a second socket took the address")
	}
	talkTo(t, router, "")
}
