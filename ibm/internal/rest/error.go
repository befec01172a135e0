package rest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"
	"unicode"
)

// Error is a reply that says no.
type Error struct {
	Status int
	// Code is IBM's number for the cause, if it gave one.
	Code    Code
	Message string
	// RetryAfter is the pause that the service asked for, or 0.
	RetryAfter time.Duration
}

func (e *Error) Error() string {
	status := strings.TrimSpace(fmt.Sprintf("HTTP %d %s", e.Status, http.StatusText(e.Status)))
	if e.Code != "" {
		status += ", code " + string(e.Code)
	}
	if e.RetryAfter > 0 {
		status += fmt.Sprintf(", try again in %s", e.RetryAfter.Round(time.Second))
	}
	return fmt.Sprintf("%s (%s)", cmp.Or(e.Message, "the service refused"), status)
}

// Status returns the HTTP status behind an error, or 0 if there was no refusal.
func Status(err error) int {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Status
	}
	return 0
}

// Code is an error's code, which IBM sends as a number or as text.
type Code string

// UnmarshalJSON takes either form.
func (c *Code) UnmarshalJSON(data []byte) error {
	if string(data) != "null" {
		*c = Code(bytes.Trim(data, `"`))
	}
	return nil
}

// Explain returns the cause that a body gives, in any of the shapes that IBM's services use. Of a
// traceback that is its last line; of a page of HTML, nothing.
func Explain(body []byte) (Code, string) {
	type cause struct {
		Code              Code
		Message, Solution string
	}
	var reply struct {
		Errors       []cause
		Error        cause
		ErrorCode    Code
		ErrorMessage string
	}
	text := strings.TrimSpace(string(body))
	if strings.HasPrefix(text, "<") {
		return "", ""
	}
	if json.Unmarshal(body, &reply) != nil {
		return "", text[strings.LastIndexByte(text, '\n')+1:]
	}
	first := reply.Error
	if len(reply.Errors) > 0 {
		first = reply.Errors[0]
	}
	return cmp.Or(first.Code, reply.ErrorCode), strings.TrimSpace(cmp.Or(first.Message, reply.ErrorMessage) + " " + first.Solution)
}

// Printable makes the service's words fit to show and to store: short, on one line, and without
// the key or a token that it may have echoed.
func (c *Conn) Printable(text string) string {
	// Hiding a stand-in's key of a letter or two would only garble the message.
	const shortestSecret, longest = 6, 600
	for _, secret := range c.secrets() {
		if len(secret) >= shortestSecret {
			text = strings.ReplaceAll(text, secret, "[hidden]")
		}
	}
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	if letters := []rune(strings.Join(words, " ")); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return strings.Join(words, " ")
}
