package rest

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/hashicorp/go-retryablehttp"
)

const (
	apiVersion = "2026-04-15"
	retries    = 5
	// LongestPause is the most that a Retry-After is obeyed for; beyond it the user is told instead.
	LongestPause = 2 * time.Minute
	mostBytes    = 1 << 30
)

// Conn sends requests with one key. It is safe for concurrent use.
type Conn struct {
	Hosts
	// Pause is the wait before a first retry; each further one waits twice as long.
	Pause time.Duration

	key    string
	bearer atomic.Pointer[bearer]
	client *http.Client
}

// New returns a connection that goes through proxy, or if that is nil through the environment's.
func New(hosts Hosts, key string, proxy *url.URL) *Conn {
	transport := &http.Transport{
		Proxy: func(r *http.Request) (*url.URL, error) {
			if proxy == nil || loopback(r.URL) {
				return http.ProxyFromEnvironment(r)
			}
			return proxy, nil
		},
		DialContext:           (&net.Dialer{Timeout: 10 * time.Second}).DialContext,
		TLSHandshakeTimeout:   10 * time.Second,
		ResponseHeaderTimeout: 2 * time.Minute,
		IdleConnTimeout:       30 * time.Second,
	}
	return &Conn{Hosts: hosts, Pause: 250 * time.Millisecond, key: key, client: &http.Client{
		Transport: transport,
		Timeout:   15 * time.Minute,
		// A redirect could carry the key to any host.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// Request is one call to a service.
type Request struct {
	// Method is GET unless given.
	Method, URL string
	// Instance is the CRN for a call to the quantum API.
	Instance string
	// Body is sent as JSON unless it is nil.
	Body any
	// Once forbids retries, for a request that must not be repeated or is not worth waiting for.
	Once bool
	// Into reads the body of a success. If it fails, the request is retried.
	Into func(body []byte) error
}

// JSON returns an Into that decodes a JSON object.
func JSON(value any) func([]byte) error {
	return func(body []byte) error {
		if !bytes.HasPrefix(bytes.TrimSpace(body), []byte("{")) {
			return errors.New("the reply is not a JSON object")
		}
		return json.Unmarshal(body, value)
	}
}

// Do sends the request with a token. A 401 proves that nothing was done, so it is always safe to
// follow one with a second try under a new token.
func (c *Conn) Do(ctx context.Context, r Request) (err error) {
	header := http.Header{}
	if r.Instance != "" {
		header.Set("Service-CRN", r.Instance)
		header.Set("IBM-API-Version", apiVersion)
	}
	var body []byte
	if r.Body != nil {
		header.Set("Content-Type", "application/json")
		if body, err = json.Marshal(r.Body); err != nil {
			return err
		}
	}
	token := ""
	for range 3 {
		if token, err = c.token(ctx, r.Instance, token); err != nil {
			break
		}
		header.Set("Authorization", "Bearer "+token)
		if err = c.exchange(ctx, r, header, body); Status(err) != http.StatusUnauthorized {
			break
		}
	}
	return err
}

func (c *Conn) exchange(ctx context.Context, r Request, header http.Header, body []byte) error {
	request, err := retryablehttp.NewRequestWithContext(ctx, cmp.Or(r.Method, http.MethodGet), r.URL, body)
	if err != nil {
		return err
	}
	request.Header = header
	request.Header.Set("Accept", "application/json")
	request.Header.Set("User-Agent", "rfox")
	request.SetResponseHandler(func(response *http.Response) error { return receive(response, r.Into) })
	client := &retryablehttp.Client{
		HTTPClient: c.client, RetryMax: retries, RetryWaitMin: c.Pause, RetryWaitMax: LongestPause,
		CheckRetry: worthRetrying, Backoff: retryablehttp.DefaultBackoff, ErrorHandler: retryablehttp.PassthroughErrorHandler,
	}
	if r.Once {
		client.RetryMax = 0
	}
	response, err := client.Do(request)
	if response != nil {
		defer response.Body.Close()
	}
	switch {
	case err == nil && succeeded(response):
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case err == nil:
		return c.refusal(response)
	}
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		err = wrapped.Err
	}
	return fmt.Errorf("no usable reply from %s: %s", request.URL.Host, c.Printable(err.Error()))
}

func succeeded(response *http.Response) bool { return response.StatusCode/100 == 2 }

// receive runs within the retry loop, so that a body which is cut short is fetched again.
func receive(response *http.Response, into func([]byte) error) error {
	if !succeeded(response) || into == nil {
		return nil
	}
	body, err := io.ReadAll(io.LimitReader(response.Body, mostBytes))
	if err != nil {
		return err
	}
	return into(body)
}

func worthRetrying(ctx context.Context, response *http.Response, err error) (bool, error) {
	if err == nil && retryAfter(response) > LongestPause {
		return false, nil
	}
	return retryablehttp.DefaultRetryPolicy(ctx, response, err)
}

// retryAfter is what the library's back-off waits when it has no pause of its own.
func retryAfter(response *http.Response) time.Duration {
	return retryablehttp.DefaultBackoff(0, 0, 0, response)
}

func (c *Conn) refusal(response *http.Response) error {
	body, _ := io.ReadAll(io.LimitReader(response.Body, 1<<20))
	code, message := Explain(body)
	return &Error{response.StatusCode, Code(c.Printable(string(code))), c.Printable(message), retryAfter(response)}
}
