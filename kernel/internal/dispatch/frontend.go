package dispatch

import (
	"context"
	"crypto/rand"
	"errors"
	"sync"
	"time"
)

// stdinPatience is how long a prompt waits for a new client's stdin channel to connect.
const stdinPatience = 2 * time.Second

// ErrNoPrompt is Prompt's error under a client that has no user to ask, such as nbconvert.
var ErrNoPrompt = errors.New("this frontend cannot ask for input")

// frontend carries one cell's outputs to the clients.
type frontend struct {
	server    *Server
	request   *request
	count     int
	canPrompt bool

	mu       sync.Mutex
	muted    bool   // the request is silent, or has been answered
	shown    bool   // the cell has an output other than its status
	statusID string // of the status on show
	result   string
	payload  []object
}

func (f *frontend) publish(kind string, content any) {
	if !f.muted {
		f.server.publish(f.request, kind, content)
	}
}

func (f *frontend) announce(code string) {
	f.publish("execute_input", object{"code": code, "execution_count": f.count})
}

func (f *frontend) output(kind string, content any) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.removeStatus()
	f.shown = true
	f.publish(kind, content)
}

func (f *frontend) Stream(name, text string) {
	f.output("stream", object{"name": name, "text": text})
}

func (f *frontend) Display(data, metadata Bundle) {
	f.output("display_data", object{"data": data, "metadata": metadata})
}

func (f *frontend) Result(data Bundle) {
	f.output("execute_result", object{"data": data, "metadata": object{}, "execution_count": f.count})
	f.mu.Lock()
	defer f.mu.Unlock()
	f.result, _ = data["text/plain"].(string)
}

func (f *frontend) Status(data Bundle) {
	f.mu.Lock()
	defer f.mu.Unlock()
	switch {
	case data == nil:
		f.removeStatus()
	case f.statusID == "":
		f.statusID = rand.Text()
		f.publishStatus("display_data", data)
	default:
		f.publishStatus("update_display_data", data)
	}
}

func (f *frontend) publishStatus(kind string, data Bundle) {
	f.publish(kind, object{"data": data, "metadata": object{}, "transient": object{"display_id": f.statusID}})
}

// removeStatus has to make do: the protocol can clear all of a cell's outputs, but only blank one.
func (f *frontend) removeStatus() {
	switch {
	case f.statusID == "":
	case f.shown:
		f.publishStatus("update_display_data", Bundle{"text/plain": ""})
	default:
		f.publish("clear_output", object{"wait": false})
	}
	f.statusID = ""
}

func (f *frontend) NextInput(text string, replace bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.payload = append(f.payload, object{"source": "set_next_input", "text": text, "replace": replace})
}

// finish shows the cell's failure, if any, and shuts out a cell that is still running.
func (f *frontend) finish(failure *Failure) (result string, payload []object) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.removeStatus()
	if failure != nil {
		f.publish("error", failure)
	}
	f.muted = true
	return f.result, append([]object{}, f.payload...)
}

func (f *frontend) Prompt(ctx context.Context, prompt string, password bool) (string, error) {
	if !f.canPrompt {
		return "", ErrNoPrompt
	}
	if err := f.ask(ctx, object{"prompt": prompt, "password": password}); err != nil {
		return "", err
	}
	for {
		select {
		case answer := <-f.server.answers:
			if answer.kind == "input_reply" && answer.sender == f.request.sender {
				var fields struct{ Value string }
				err := answer.read(&fields)
				return fields.Value, err
			}
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
}

// ask sends a prompt to the stdin connection that has the identity of the request's sender.
func (f *frontend) ask(ctx context.Context, content object) error {
	f.mu.Lock()
	f.removeStatus()
	f.shown = true
	f.mu.Unlock()
	// A late answer to an interrupted prompt must not answer this one.
	for len(f.server.answers) > 0 {
		<-f.server.answers
	}
	for start := time.Now(); time.Since(start) < stdinPatience; time.Sleep(10 * time.Millisecond) {
		if ctx.Err() != nil || f.server.send(f.server.stdin, f.request, "input_request", content) {
			return ctx.Err()
		}
	}
	return ErrNoPrompt
}
