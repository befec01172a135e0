package mockibm

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
)

// Fault stands between one request and its handling. It may call serve or not, and with any writer.
type Fault func(w http.ResponseWriter, serve func(http.ResponseWriter))

// Any stands for every step in Inject.
const Any Step = "any"

// Inject makes the next requests of a step meet the faults, one each.
func (s *Server) Inject(step Step, faults ...Fault) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.faults[step] = append(s.faults[step], faults...)
}

// Heal drops the faults that no request has met, and returns their number.
func (s *Server) Heal() (unmet int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, faults := range s.faults {
		unmet += len(faults)
	}
	clear(s.faults)
	return unmet
}

func (s *Server) nextFault(step Step) Fault {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.requests = append(s.requests, step)
	for _, key := range []Step{step, Any} {
		if faults := s.faults[key]; len(faults) > 0 {
			s.faults[key] = faults[1:]
			return faults[0]
		}
	}
	return Pass
}

// Pass lets the request through.
func Pass(w http.ResponseWriter, serve func(http.ResponseWriter)) { serve(w) }

// Cut closes the connection without handling the request.
func Cut(http.ResponseWriter, func(http.ResponseWriter)) { panic(http.ErrAbortHandler) }

// Truncate closes the connection halfway through the reply.
func Truncate(w http.ResponseWriter, serve func(http.ResponseWriter)) {
	whole := httptest.NewRecorder()
	serve(whole)
	w.Header().Set("Content-Length", strconv.Itoa(whole.Body.Len()))
	_, _ = w.Write(whole.Body.Next(whole.Body.Len() / 2))
	_ = http.NewResponseController(w).Flush()
	panic(http.ErrAbortHandler)
}

// After handles the request, and then gives the client the fault in place of the reply.
func After(fault Fault) Fault {
	return func(w http.ResponseWriter, serve func(http.ResponseWriter)) {
		serve(httptest.NewRecorder())
		fault(w, nil)
	}
}

// Answer gives a reply without handling the request. Headers are pairs of a name and a value.
func Answer(status int, body string, headers ...string) Fault {
	return func(w http.ResponseWriter, _ func(http.ResponseWriter)) {
		for i := 0; i < len(headers); i += 2 {
			w.Header().Set(headers[i], headers[i+1])
		}
		reply{status, body}.write(w)
	}
}

// Refuse answers with an error in the service's own form.
func Refuse(status int, message string, headers ...string) Fault {
	return Answer(status, fmt.Sprintf(`{"errors": [{"code": "1000", "message": %q}]}`, message), headers...)
}

// HTML answers with a proxy's page.
func HTML(status int) Fault {
	return Answer(status, "<!DOCTYPE html>\n<html><body><h1>One moment, please</h1></body></html>", "Content-Type", "text/html")
}

// Expire ends the life of every token just before the request is handled.
func (s *Server) Expire(w http.ResponseWriter, serve func(http.ResponseWriter)) {
	s.mutex.Lock()
	s.expired = s.tokens
	s.mutex.Unlock()
	serve(w)
}
