package dispatch

import (
	"strconv"
	"testing"
)

func TestOutputs(t *testing.T) {
	c := start(t).attach(t)
	for code, want := range map[string]string{
		"hello result":        `["stream","execute_result"]`,
		"hello fail":          `["stream","error"]`,
		"panic":               `["error"]`,
		"unsendable":          `["error"]`,
		"status status hello": `["display_data","update_display_data","clear_output","stream"]`,
		"hello status":        `["stream","display_data","update_display_data"]`,
		"status fail":         `["display_data","clear_output","error"]`,
	} {
		id := c.execute(code)
		kinds, _ := c.published(id, "idle")
		c.equal(kinds[2:len(kinds)-1], want)
		c.reply(c.shell, id)
	}
	c.equal(c.ask("execute_request", object{"code": "edit"})["payload"], `[{"replace":false,"source":"set_next_input","text":"next"}]`)
}

func TestSilentCellsLeaveNoTrace(t *testing.T) {
	c := start(t).attach(t)
	id := c.send(c.shell, "execute_request", object{"code": "hello", "silent": true})
	kinds, _ := c.published(id, "idle")
	c.equal(kinds, `["busy","idle"]`)
	c.equal(c.reply(c.shell, id)["execution_count"], `0`)
}

func TestCellsRunInOrder(t *testing.T) {
	c := start(t).attach(t)
	var ids []string
	for range 200 {
		ids = append(ids, c.execute("x"))
	}
	for i, id := range ids {
		c.equal(c.reply(c.shell, id)["execution_count"], strconv.Itoa(i+1))
	}
}

func TestStopOnError(t *testing.T) {
	for stop, want := range map[bool]string{true: `["error","aborted","ok","aborted"]`, false: `["error","ok","ok","ok"]`} {
		k := start(t)
		c := k.attach(t)
		first := c.send(c.shell, "execute_request", object{"code": "prompt fail", "stop_on_error": stop})
		c.receive(c.stdin)
		ids := []string{first, c.execute("x"), c.send(c.shell, "kernel_info_request", object{}), c.execute("y")}
		for len(k.queue) < 3 {
			c.reply(c.control, c.send(c.control, "kernel_info_request", object{}))
		}
		c.send(c.stdin, "input_reply", object{"value": ""})
		var statuses []any
		for _, id := range ids {
			statuses = append(statuses, c.reply(c.shell, id)["status"])
		}
		c.equal(statuses, want)
		c.equal(c.ask("execute_request", object{"code": "z"})["status"], `"ok"`)
	}
}

func TestInterrupt(t *testing.T) {
	k := start(t)
	c := k.attach(t)
	k.Interrupt() // while idle, it must not fall on the next cell
	for _, code := range []string{"wait", "deaf", "prompt"} {
		id := c.execute(code)
		c.published(id, "execute_input")
		c.reply(c.control, c.send(c.control, "interrupt_request", object{}))
		c.equal(c.reply(c.shell, id)["ename"], `"KeyboardInterrupt"`)
		c.equal(c.ask("execute_request", object{"code": "x"})["status"], `"ok"`)
	}
}

func TestPromptGoesToTheClientThatAsked(t *testing.T) {
	k := start(t)
	c, bystander := k.attach(t), k.attach(t)
	c.send(c.stdin, "input_reply", object{"value": "stale"})
	for len(k.answers) == 0 {
		c.ask("kernel_info_request", object{})
	}
	id := c.execute("prompt")
	c.equal(c.reply(c.stdin, id), `{"password":true,"prompt":"Key: "}`)
	bystander.send(bystander.stdin, "input_reply", object{"value": "not asked"})
	c.send(c.stdin, "input_reply", object{"value": "sesame"})
	_, contents := c.published(id, "stream")
	c.equal(contents[2]["text"], `"sesame"`)
}

func TestPromptWithNobodyToAsk(t *testing.T) {
	c := start(t).attach(t)
	reply := c.ask("execute_request", object{"code": "prompt", "allow_stdin": false})
	c.equal(reply["evalue"], strconv.Quote(ErrNoPrompt.Error()))
}

func TestHistory(t *testing.T) {
	c := start(t).attach(t)
	for _, code := range []string{"a[0]", "result", "a[0]", "b\nc"} {
		c.ask("execute_request", object{"code": code})
	}
	for want, query := range map[string]object{
		`[[1,3,"a[0]"],[1,4,"b\nc"]]`: {"hist_access_type": "tail", "n": 2},
		`[[1,2,["result","42"]]]`:     {"hist_access_type": "range", "session": 1, "start": 2, "stop": 3, "output": true},
		`[]`:                          {"hist_access_type": "range", "session": -1},
		`[[1,1,"a[0]"],[1,3,"a[0]"]]`: {"hist_access_type": "search", "pattern": "a[?]"},
		`[[1,3,"a[0]"]]`:              {"hist_access_type": "search", "pattern": "a*", "unique": true},
		`[[1,4,"b\nc"]]`:              {"hist_access_type": "search", "pattern": "b*", "n": nil},
	} {
		c.equal(c.ask("history_request", query)["history"], want)
	}
}
