package number

import "golang.org/x/sys/cpu"

// forms has an entry for each length of a number without its sign, and each
// place of its mark. A place equal to the length means no mark.
var forms = func() (all [16][16]form) {
	for size := range all {
		for mark := 0; mark <= size; mark++ {
			f, to := &all[size][mark], 15
			for from := size - 1; to >= 0; from-- {
				if from < 0 {
					f.shuffle[to], to = 0x80, to-1
				} else if from != mark {
					f.shuffle[to], f.divisor, to = byte(from), powers[max(0, size-mark-1)], to-1
				}
			}
		}
	}
	return all
}()

type form struct {
	shuffle [16]byte // moves the digits to the right, without the mark
	divisor float64  // 0 for a form without digits
	_       float64
}

// short reads fields such as -123.456, of up to 15 characters, with or without
// quotes, and stops at the first other field. On a log of such fields it takes
// a quarter of the time of ScanField, which does the same without it.
func (r Row) short(b []byte, i int, values []float64) (done, end int) {
	if !cpu.X86.HasSSE41 {
		return 0, 0
	}
	const each = 0x01010101
	return shortSSE(&b[0], i, &values[0], len(values), each*uint64(r.Separator), each*uint64(r.Mark), each*uint64(r.Last), &forms)
}

// shortSSE reads at most 18 bytes from the start of a field, which Padding covers.
//
//go:noescape
func shortSSE(text *byte, i int, values *float64, count int, separator, mark, last uint64, forms *[16][16]form) (done, end int)
