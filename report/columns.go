package report

import (
	"math"
	"slices"

	"github.com/shearbond/shearbond/report/internal/pdf"
	"github.com/shearbond/shearbond/report/internal/words"
	"github.com/shearbond/shearbond/slab"
)

// texts makes a column of text.
func texts[T any](title string, rows []T, cell func(T) string) pdf.Column {
	c := pdf.Column{Title: title, Cells: make([]string, len(rows))}
	for i, row := range rows {
		c.Cells[i] = cell(row)
	}
	return c
}

// numbers makes a column of a quantity, in which NaN is a missing value.
func numbers[T any, Q slab.Quantity](p words.Printer, title string, rows []T, cell func(T) Q) pdf.Column {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = float64(cell(row))
	}
	dim := slab.DimensionOf[Q]()
	return pdf.Column{Title: title, Unit: p.Unit(dim), Align: pdf.Right, Cells: p.Column(dim, 4, values...)}
}

func aligned(align pdf.Align, c pdf.Column) pdf.Column {
	c.Align = align
	return c
}

// table writes the columns that hold anything.
func (d *document) table(columns ...pdf.Column) {
	columns = slices.DeleteFunc(columns, func(c pdf.Column) bool {
		return !slices.ContainsFunc(c.Cells, func(cell string) bool { return cell != "" && cell != words.Missing })
	})
	if len(columns) > 0 {
		d.Table(pdf.Table{Columns: columns})
	}
}

// orMissing returns NaN for a value that could not be had.
func orMissing[Q slab.Quantity](q *Q) Q {
	if q == nil {
		return Q(math.NaN())
	}
	return *q
}

// given returns NaN for the zero of a value that was not given.
func given[Q slab.Quantity](q Q) Q {
	if q == 0 {
		return Q(math.NaN())
	}
	return q
}

// of returns a value from a result that may be absent.
func of[T any, Q slab.Quantity](result *T, value func(*T) Q) Q {
	if result == nil {
		return Q(math.NaN())
	}
	return value(result)
}

// show words a quantity, and gives "" for NaN.
func show[Q slab.Quantity](p words.Printer, q Q) string {
	if math.IsNaN(float64(q)) {
		return ""
	}
	return p.Value(slab.Amount("", q))
}
