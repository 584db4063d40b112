//go:build !linux

package scan

func mapped(int, bool) Store { return Store{} }
