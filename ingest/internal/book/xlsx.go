package book

import (
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
)

// Above this unpacked size the sheets are scanned directly, since excelize
// takes some twenty times as long.
const scanAbove = 1 << 20

// An xlsx holds what the sheets of a workbook refer to.
type xlsx struct {
	strings []grid.Cell
	formats formats
}

func openXLSX(files parts, whole io.Reader, unpacked uint64) (*Book, error) {
	w, scanned, err := scanXLSX(files)
	if err != nil || unpacked > scanAbove || !compact(scanned) {
		return scanned, err
	}
	return w.readWithExcelize(whole, scanned)
}

// compact reports whether a small workbook is also small as a rectangle of
// cells, which excelize fills in.
func compact(b *Book) bool {
	lines, columns := 0, 0
	for _, sheet := range b.Sheets {
		if sheet.Rows(func(grid.Row) bool { return true }) != nil {
			return false
		}
		s := sheet.Content.(*scannedSheet)
		lines, columns = lines+s.lastLine, max(columns, s.widest)
	}
	return lines*(columns+1) <= 500_000
}

func scanXLSX(files parts) (*xlsx, *Book, error) {
	var workbook struct {
		Properties struct {
			Date1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := errors.Join(decode(files, "xl/workbook.xml", &workbook), decode(files, "xl/_rels/workbook.xml.rels", &links)); err != nil {
		return nil, nil, damaged(err)
	}
	w := &xlsx{formats: formats{from1904: workbook.Properties.Date1904 == "1" || workbook.Properties.Date1904 == "true"}}
	type linkID string
	sheetParts := map[linkID]string{}
	stringsPart, stylesPart := "xl/sharedStrings.xml", "xl/styles.xml"
	for _, link := range links.All {
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		switch path.Base(link.Type) {
		case "worksheet":
			sheetParts[linkID(link.ID)] = target
		case "sharedStrings":
			stringsPart = target
		case "styles":
			stylesPart = target
		}
	}
	if err := errors.Join(w.readStrings(files, stringsPart), w.readStyles(files, stylesPart)); err != nil {
		return nil, nil, damaged(err)
	}
	b := &Book{Format: "xlsx"}
	for _, sheet := range workbook.Sheets {
		name, isWorksheet := sheetParts[linkID(sheet.ID)]
		if !isWorksheet {
			continue
		}
		part := files.find(name)
		if part == nil {
			return nil, nil, damaged(errors.New(name + " is missing"))
		}
		b.Sheets = append(b.Sheets, Sheet{sheet.Name, &scannedSheet{book: w, part: part}})
	}
	return w, b, nil
}

func decode[T any](p parts, name string, into *T) error {
	data, err := p.read(name)
	if err != nil || len(data) == 0 {
		return err
	}
	return xml.Unmarshal(data, into)
}

func (w *xlsx) readStyles(files parts, name string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	err := decode(files, name, &styles)
	w.formats.custom = map[int]string{}
	for _, f := range styles.Formats {
		w.formats.custom[f.ID] = f.Code
	}
	for _, f := range styles.Cells {
		w.formats.styles = append(w.formats.styles, f.ID)
	}
	w.formats.finish()
	return err
}

func (w *xlsx) readStrings(files parts, name string) error {
	data, err := files.read(name)
	m := markup{text: string(data)}
	for t, ok := m.next(); ok; t, ok = m.next() {
		if t.name == "si" && !t.closing {
			if len(w.strings) == maxCells {
				return tooLarge("it has too many different texts")
			}
			w.strings = append(w.strings, grid.TextCell(m.richText(t)))
		}
	}
	return err
}
