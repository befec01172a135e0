package ibm

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"rfox/ibm/internal/rest"
)

// Client talks to IBM Quantum for one account and instance. It is safe for concurrent use.
//
// The variable RFOX_IBM_API_URL replaces the API's base URL, and IAM_URL the origin of the token
// service. With the first set, no request goes to any of IBM's hosts.
type Client struct {
	Instance Instance

	conn *rest.Conn
}

// Connect returns a client for the account's instance. It uses the network only if it has to find
// that instance.
func Connect(ctx context.Context, account *Account) (*Client, error) {
	conn, err := open(account)
	if err != nil {
		return nil, err
	}
	instance, err := chooseInstance(ctx, conn, account)
	if err != nil {
		return nil, err
	}
	return &Client{Instance: instance, conn: conn}, nil
}

func open(account *Account) (*rest.Conn, error) {
	hosts, err := rest.FindHosts(account.URL, account.Private)
	if err != nil {
		return nil, err
	}
	var proxy *url.URL
	if account.Proxy != "" {
		// The parser's own error would repeat the proxy's password.
		if proxy, err = url.Parse(account.Proxy); err != nil || proxy.Host == "" {
			return nil, fmt.Errorf("the proxy of %v is not a URL", account)
		}
	}
	key := strings.TrimSpace(account.Key)
	if key == "" {
		return nil, errors.New("the API key is empty")
	}
	conn := rest.New(hosts, key, proxy)
	conn.Pause = pace
	return conn, nil
}

// pace is the unit of every pause, from retries to polling. Tests shorten it.
var pace = 250 * time.Millisecond

// do sends a request whose URL is a path below the API's base.
func (c *Client) do(ctx context.Context, r rest.Request) error {
	r.URL, r.Instance = c.conn.API(c.Instance.CRN)+r.URL, c.Instance.CRN
	return c.conn.Do(ctx, r)
}

func (c *Client) get(ctx context.Context, path string, reply any) error {
	return c.do(ctx, rest.Request{URL: path, Into: rest.JSON(reply)})
}

// glance is get for a figure that is only nice to have: it tries once, briefly.
func (c *Client) glance(ctx context.Context, path string, reply any) bool {
	ctx, cancel := context.WithTimeout(ctx, 10*time.Second)
	defer cancel()
	return c.do(ctx, rest.Request{URL: path, Into: rest.JSON(reply), Once: true}) == nil
}

// SecondsLeft returns the QPU time that remains in the instance's allowance, if the service says.
func (c *Client) SecondsLeft(ctx context.Context) (seconds float64, known bool) {
	var usage struct {
		Consumed   float64  `json:"usage_consumed_seconds"`
		Limit      *float64 `json:"usage_limit_seconds"`
		Allocation *float64 `json:"usage_allocation_seconds"`
	}
	if c.glance(ctx, "/instances/usage", &usage) {
		for _, allowance := range []*float64{usage.Limit, usage.Allocation} {
			if allowance != nil {
				return max(0, *allowance-usage.Consumed), true
			}
		}
	}
	return 0, false
}

func sleep(ctx context.Context, pause time.Duration) error {
	select {
	case <-time.After(pause):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
