//go:build !amd64

package number

func (Row) short([]byte, int, []float64) (done, end int) { return 0, 0 }
