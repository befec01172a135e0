package command

// Verbs returns the table of verbs, in the order that help lists them.
func Verbs() []*Verb {
	return []*Verb{
		// problems

		// programs
		fmtVerb,

		// chips

		// hardware

		// research

		// rfox itself
		versionVerb,
	}
}
