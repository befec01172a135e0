package kernel

func vectorMachines() []*Machine { return nil }
