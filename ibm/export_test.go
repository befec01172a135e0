package ibm

import "time"

func init() { pace = time.Millisecond }
