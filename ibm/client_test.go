package ibm_test

import (
	"math"
	"slices"
	"testing"
	"time"

	"rfox/ibm"
	"rfox/internal/peers/mockibm"
)

// forever repeats a fault more often than any client retries.
func forever(fault mockibm.Fault) []mockibm.Fault { return slices.Repeat([]mockibm.Fault{fault}, 100) }

func count(server *mockibm.Server, step mockibm.Step) int {
	return len(slices.DeleteFunc(server.Requests(), func(s mockibm.Step) bool { return s != step }))
}

func connect(t *testing.T) *ibm.Client {
	return must(ibm.Connect(t.Context(), &ibm.Account{Key: mockibm.Key, Instance: mockibm.CRN}))(t)
}

func TestDevices(t *testing.T) {
	isolate(t)
	client := connect(t)
	devices := must(client.Devices(t.Context()))(t)
	if want := (ibm.Device{Name: "ibm_fez", Family: "Heron r2", Qubits: 156, Status: "online", Queue: 14}); devices[0] != want {
		t.Errorf("got %+v", devices)
	}
	if least := must(ibm.LeastBusy(devices, 156))(t); least.Name != "ibm_kingston" {
		t.Errorf("the least busy is %s", least.Name)
	}
	_, err := ibm.LeastBusy(devices, 157)
	wantError(t, err, "157 qubits")
	if left, known := client.SecondsLeft(t.Context()); !known || left != 500 {
		t.Errorf("%v seconds are left", left)
	}
}

func TestTargetIsTodays(t *testing.T) {
	isolate(t).Set(func(s *mockibm.Settings) { s.Drift = 0.01 })
	live, stored := must(connect(t).Target(t.Context(), "ibm_fez"))(t), must(ibm.Snapshot("fez"))(t)
	if drift := live.Couplers()[0].Error - stored.Couplers()[0].Error; math.Abs(drift-0.01) > 1e-12 || !live.Calibrated.After(stored.Calibrated) {
		t.Errorf("the first link drifted by %v, as of %v", drift, live.Calibrated)
	}
	if live.Has("id") || !live.Has("rzz") || !live.IfElse {
		t.Errorf("the gates are %v", live.Gates)
	}
}

func TestReadsAreRetried(t *testing.T) {
	server := isolate(t)
	for _, step := range []mockibm.Step{"token", "backends"} {
		server.Inject(step, mockibm.Cut, mockibm.Truncate, mockibm.HTML(200), mockibm.HTML(522), mockibm.Refuse(429, "Slow down."))
	}
	must(connect(t).Devices(t.Context()))(t)
	if server.Heal() != 0 {
		t.Error("not every fault was met")
	}
	server.Inject("backends", mockibm.Refuse(403, "Not for you."))
	_, err := connect(t).Devices(t.Context())
	wantError(t, err, "Not for you.", "HTTP 403")
}

func TestRetryAfterIsObeyed(t *testing.T) {
	server := isolate(t)
	server.Inject("backends", mockibm.Refuse(429, "Slow down.", "Retry-After", "1"))
	start := time.Now()
	must(connect(t).Devices(t.Context()))(t)
	if waited := time.Since(start); waited < time.Second {
		t.Errorf("the retry came after %v", waited)
	}
	server.Inject("backends", mockibm.Refuse(503, "Maintenance.", "Retry-After", "3600"))
	_, err := connect(t).Devices(t.Context())
	wantError(t, err, "try again in 1h")
}

func TestTokenIsKeptUntilItAges(t *testing.T) {
	server := isolate(t)
	for life, want := range map[float64]int{3600: 1, 0: 3} {
		server.Set(func(s *mockibm.Settings) { s.TokenSeconds = life })
		before, client := count(server, "token"), connect(t)
		for range 3 {
			must(client.Devices(t.Context()))(t)
		}
		if got := count(server, "token") - before; got != want {
			t.Errorf("three calls bought %d tokens that live %v s", got, life)
		}
	}
}
