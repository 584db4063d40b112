package main

import (
	"os"
	"syscall"
)

// peakMemory returns the greatest resident size of a process, in MiB.
func peakMemory(p *os.ProcessState) float64 {
	return float64(p.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}
