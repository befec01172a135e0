package render
func diagrams() map[string]Picture { return nil }
