package scan

// A Store is the memory of one column, which is used again for the next log.
// Where the system allows, a long column lies outside the Go heap: the garbage
// collector would otherwise let the heap grow to twice its size.
type Store struct {
	values  []float64
	release func()
}

// Stores are the stores of one reader.
type Stores struct{ all []*Store }

// At returns the store of the n-th column that is kept.
func (s *Stores) At(n int) *Store {
	for len(s.all) <= n {
		s.all = append(s.all, &Store{})
	}
	return s.all[n]
}

// Release frees all memory. No column may be used afterwards.
func (s *Stores) Release() {
	for _, store := range s.all {
		store.free()
	}
}

func (s *Store) free() {
	if s.release != nil {
		s.release()
	}
	*s = Store{}
}

// grow returns the values with room for about so many, in a table of so many columns.
func (s *Store) grow(values []float64, room, columns int) []float64 {
	const long, narrow = 1 << 16, 32
	if s != nil && len(values) == 0 && cap(s.values) >= room*5/6 {
		return s.values[:0]
	}
	var grown Store
	if s != nil && room >= long {
		grown = mapped(room, columns <= narrow)
	}
	if grown.values == nil {
		grown.values = make([]float64, room)
	}
	copy(grown.values, values)
	if s != nil {
		s.free()
		*s = grown
	}
	return grown.values[:len(values)]
}
