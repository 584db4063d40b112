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

// ScanRow fills values from the fields at b[i:] for as long as they are plain
// numbers. It returns how many it read, and the place of the separator or line
// end after the last of them, or i if it read none.
func ScanRow(b []byte, i int, separator, mark byte, values []float64) (done, end int) {
	end = i
	for done < len(values) {
		value, after := ScanField(b, i, separator, mark)
		if after < 0 {
			break
		}
		c := b[after]
		if c != separator && c != '\n' && c != '\r' {
			break
		}
		values[done] = value
		done, end, i = done+1, after, after+1
		if c != separator {
			break
		}
	}
	return done, end
}
