// Package peers runs the tools that rfox is tested and measured against. Its tests, a folder a
// subject, sit behind the build tag "peers" and make their own Python environment.
package peers
