// Package grammar holds the ANTLR grammar of OpenQASM 3.1 and 2.0, in QasmLexer.g4 and
// QasmParser.g4, and the lexer and parser that are generated from it. Programs are read through
// package qasm, which drives them.
//
// After a change to the grammar, run "go generate ./grammar". That needs Java and Maven, which
// fetches ANTLR.
package grammar

//go:generate go run ./internal/generate
