package rest

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"
)

// bearer is a token and the time at which to replace it.
type bearer struct {
	token   string
	renewAt time.Time
}

// ErrNoToken marks a request that was never sent, because the key bought no token.
var ErrNoToken = errors.New("cannot sign in to IBM Cloud")

// token returns a token with life left in it, other than one that the service has just refused.
func (c *Conn) token(ctx context.Context, crn, refused string) (string, error) {
	if held := c.bearer.Load(); held != nil && held.token != refused && time.Now().Before(held.renewAt) {
		return held.token, nil
	}
	form := url.Values{"grant_type": {"urn:ibm:params:oauth:grant-type:apikey"}, "apikey": {c.key}}
	header := http.Header{"Content-Type": {"application/x-www-form-urlencoded"}}
	var reply struct {
		Token   string  `json:"access_token"`
		Seconds float64 `json:"expires_in"`
	}
	err := c.exchange(ctx, Request{Method: http.MethodPost, URL: c.Token(crn), Into: JSON(&reply)}, header, []byte(form.Encode()))
	if err == nil && reply.Token == "" {
		err = errors.New("the reply holds no token")
	}
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrNoToken, err)
	}
	// Round(0) drops the monotonic clock, which stands still while a laptop sleeps.
	life := time.Duration(reply.Seconds * float64(time.Second))
	c.bearer.Store(&bearer{reply.Token, time.Now().Round(0).Add(life * 9 / 10)})
	return reply.Token, nil
}

func (c *Conn) secrets() []string {
	secrets := []string{c.key, url.QueryEscape(c.key)}
	if held := c.bearer.Load(); held != nil {
		secrets = append(secrets, held.token)
	}
	return secrets
}
