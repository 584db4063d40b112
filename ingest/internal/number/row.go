package number

// ScanField is Scan for a field, which may be quoted or padded with spaces.
func ScanField(b []byte, i int, separator, mark byte) (value float64, end int) {
	for b[i] == ' ' {
		i++
	}
	switch {
	case b[i] == '"':
		if value, end = Scan(b, i+1, mark); end < 0 || b[end] != '"' {
			return 0, -1
		}
		end++
	case separator == mark: // only quotes can keep a decimal comma from separating
		value, end = Scan(b, i, 0xff)
	default:
		value, end = Scan(b, i, mark)
	}
	for end >= 0 && b[end] == ' ' && separator != ' ' {
		end++
	}
	return value, end
}

// A Row is the form of a line of numbers. Last is what usually follows the last of them.
type Row struct{ Separator, Mark, Last byte }

// Scan fills values from the fields at b[i:] for as long as they are plain
// numbers. It returns how many it read, and the place of the separator or line
// end after the last of them, or i if it read none. Padding must follow the text.
func (r Row) Scan(b []byte, i int, values []float64) (done, end int) {
	for end = i; done < len(values); i = end + 1 {
		if count, after := r.short(b, i, values[done:]); count > 0 {
			done, end = done+count, after
		} else if value, after := ScanField(b, i, r.Separator, r.Mark); after >= 0 && (b[after] == r.Separator || b[after] == '\n' || b[after] == '\r') {
			values[done] = value
			done, end = done+1, after
		} else {
			break
		}
		if b[end] != r.Separator {
			break
		}
	}
	return done, end
}
