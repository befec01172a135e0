package kernel

import "golang.org/x/sys/windows"

// parentGone returns a test of whether a process has ended. Here Jupyter passes a handle, not an id.
func parentGone(handle int) func() bool {
	return func() bool {
		event, err := windows.WaitForSingleObject(windows.Handle(handle), 0)
		return err == nil && event == windows.WAIT_OBJECT_0
	}
}
