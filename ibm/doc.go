// Package ibm runs circuits on IBM Quantum and describes its chips.
//
// Snapshot and ReadTarget give chips to compile for, with no account or network. A Client talks to
// the service on behalf of an Account. A Store keeps a Job's record from before it is sent, so that
// no crash or lost reply loses a job or sends it twice.
package ibm
