package scan

import (
	"syscall"
	"unsafe"
)

// mapped returns room for n values, or nothing. Huge pages save most of the
// time that first touching the memory takes, and waste up to 2 MiB.
func mapped(n int, huge bool) Store {
	const page = 2 << 20
	size := (8*n + page - 1) / page * page
	memory, err := syscall.Mmap(-1, 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		return Store{}
	}
	if huge {
		_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // only advice
	}
	return Store{unsafe.Slice((*float64)(unsafe.Pointer(&memory[0])), size/8), func() { _ = syscall.Munmap(memory) }}
}
