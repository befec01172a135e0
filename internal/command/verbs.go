package command

// Verbs returns the table of verbs, in the order that help lists them.
func Verbs() []*Verb {
	return []*Verb{
		// problems
		solveVerb,
		problemVerb,
		circuitVerb,
		scoreVerb,

		// programs
		checkVerb,
		fmtVerb,
		runVerb,
		drawVerb,
		exportVerb,
		stepVerb,

		// chips
		transpileVerb,
		layoutVerb,

		// hardware
		backendsVerb,
		jobsVerb,
		loginVerb,

		// research
		gapVerb,
		floquetVerb,
		studyVerb,

		// rfox itself
		versionVerb,
	}
}
