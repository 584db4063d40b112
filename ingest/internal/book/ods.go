package book

import (
	"bytes"
	"errors"
	"html"
	"strconv"
	"strings"
	"time"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/number"
	"github.com/shearbond/shearbond/slab"
)

func openODS(files parts) (*Book, error) {
	manifest, err := files.read("META-INF/manifest.xml")
	if err != nil {
		return nil, err
	}
	if bytes.Contains(manifest, []byte("encryption-data")) {
		return nil, errEncrypted
	}
	content, err := files.read("content.xml")
	if err != nil {
		return nil, err
	}
	if !bytes.Contains(content, []byte(":spreadsheet")) {
		return nil, slab.Problem{Cause: "this is an OpenDocument file, but no spreadsheet", Try: "export the data as CSV or xlsx"}
	}
	b, err := readODS(view(content))
	return b, damaged(err)
}

func readODS(content string) (*Book, error) {
	b, m, cells := &Book{Format: "ods"}, markup{text: content}, 0
	var sheet *heldSheet
	line := 1
	for t, ok := m.next(); ok; t, ok = m.next() {
		switch {
		case t.name == "table" && (t.closing || t.empty):
			sheet = nil
		case t.name == "table":
			sheet, line = newHeldSheet(&cells), 1
			b.Sheets = append(b.Sheets, Sheet{html.UnescapeString(t.attribute("table:name")), sheet})
		case t.name == "table-row" && !t.closing && sheet != nil:
			repeats := t.count("table:number-rows-repeated")
			if err := readODSRow(&m, t, sheet, line); err != nil {
				return nil, err
			}
			if row := sheet.lines[line]; row != nil {
				if err := sheet.reserve((len(row) + 4) * (repeats - 1)); err != nil { // 4 for the row's own upkeep
					return nil, err
				}
				for i := 1; i < repeats; i++ {
					sheet.lines[line+i] = row
				}
			}
			line += repeats
		}
	}
	if sheet != nil {
		return nil, errors.New("a sheet ends in the middle of its data")
	}
	return b, nil
}

// count returns an attribute that counts repeats, which is 1 if absent.
func (t tag) count(name string) int {
	text := t.attribute(name)
	if text == "" {
		return 1
	}
	n, _ := strconv.Atoi(text) // out of range gives the limit, and anything else 0
	return min(max(n, 1), maxSheetRow)
}

func readODSRow(m *markup, row tag, sheet *heldSheet, line int) error {
	for column := 0; !row.empty; {
		t, ok := m.next()
		if !ok || t.name == "table-row" {
			return nil
		}
		if t.closing || !strings.HasSuffix(t.name, "table-cell") {
			continue
		}
		if across, down := t.count("table:number-columns-spanned"), t.count("table:number-rows-spanned"); across*down > 1 {
			sheet.merges = append(sheet.merges, Merge{line, line + down - 1, column, column + across - 1})
		}
		cell, repeats := odsCell(t, odsText(m, t)), t.count("table:number-columns-repeated")
		for i := 0; i < repeats && cell.Kind != grid.Blank; i++ {
			if err := sheet.set(line, column+i, cell); err != nil {
				return err
			}
		}
		column += repeats
	}
	return nil
}

// odsText returns a cell's text as shown, without its comment.
func odsText(m *markup, cell tag) string {
	text, inComment := "", false
	for !cell.empty {
		if piece := m.content(); !inComment && len(text) < 1<<16 {
			text += piece
		}
		t, ok := m.next()
		switch {
		case !ok || t.name == cell.name:
			return text
		case t.name == "annotation":
			inComment = !t.closing && !t.empty
		case text != "" && !t.closing && (t.name == "p" || t.name == "s" || t.name == "tab" || t.name == "line-break"):
			text += " "
		}
	}
	return text
}

func odsCell(t tag, shown string) grid.Cell {
	if t.attribute("calcext:value-type") == "error" {
		return grid.Cell{Kind: grid.Marker, Text: shown}
	}
	switch t.attribute("office:value-type") {
	case "float", "percentage", "currency":
		if value, ok := number.Parse(t.attribute("office:value"), number.Point); ok {
			return grid.Cell{Kind: grid.Number, Value: value}
		}
		return failedFormula
	case "boolean":
		return boolean(t.attribute("office:boolean-value") == "true")
	case "date":
		for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly} {
			if at, err := time.Parse(layout, t.attribute("office:date-value")); err == nil {
				return grid.Cell{Kind: grid.Date, Value: at.Sub(Epoch).Hours() / 24}
			}
		}
	case "time":
		if d, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(t.attribute("office:time-value"), "PT"))); err == nil {
			return grid.Cell{Kind: grid.Date, Value: d.Hours() / 24}
		}
	case "":
		if shown == "" && t.attribute("table:formula") != "" {
			return grid.Cell{Kind: grid.Marker, Text: Uncalculated}
		}
	}
	return grid.TextCell(shown)
}

// Epoch is day 0 of a Date cell.
var Epoch = time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
