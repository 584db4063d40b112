package book

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/internal/testkit"
)

// dump lists the cells that are not blank.
func dump(b *Book) (string, error) {
	var out strings.Builder
	for _, sheet := range b.Sheets {
		err := sheet.Rows(func(r grid.Row) bool {
			for c, cell := range r.Cells {
				if cell.Kind != grid.Blank {
					fmt.Fprintf(&out, "%s%d %d %v %q\n", grid.ColumnName(c), r.Line, cell.Kind, cell.Value, cell.Text)
				}
			}
			return out.Len() < 1<<20
		})
		merges, mergeErr := sheet.Merges()
		if err != nil || mergeErr != nil {
			return "", fmt.Errorf("%w, %w", err, mergeErr)
		}
		fmt.Fprintln(&out, merges)
	}
	return out.String(), nil
}

func dumpFile(data []byte) (string, error) {
	b, err := Open(bytes.NewReader(data), int64(len(data)))
	if b == nil {
		return "", err
	}
	return dump(b)
}

func TestScanEqualsExcelize(t *testing.T) {
	testkit.Property(t, func(t *rapid.T) {
		f := excelize.NewFile()
		defer f.Close()
		rounded, err := f.NewStyle(&excelize.Style{NumFmt: 2})
		testkit.Check(t, err)
		for range rapid.IntRange(1, 40).Draw(t, "cells") {
			name := fmt.Sprint(grid.ColumnName(rapid.IntRange(0, 30).Draw(t, "column")), rapid.IntRange(3, 12).Draw(t, "row"))
			switch rapid.IntRange(0, 4).Draw(t, "kind") {
			case 0:
				err = f.SetCellStr("Sheet1", name, rapid.StringMatching(`[a-z<>&"' µé荷0-9.]{0,12}`).Draw(t, "text"))
			case 1:
				err = f.SetCellValue("Sheet1", name, time.Date(2026, 3, 4, 5, 6, 7, 0, time.UTC))
			case 2:
				err = f.SetCellStyle("Sheet1", name, name, rounded)
			default:
				err = f.SetCellFloat("Sheet1", name, rapid.Float64Range(-1e7, 1e7).Draw(t, "number"), -1, 64)
			}
			testkit.Check(t, err)
		}
		testkit.Check(t, f.MergeCell("Sheet1", "A1", "C2"))
		data, err := f.WriteToBuffer()
		testkit.Check(t, err)
		archive, err := zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))
		testkit.Check(t, err)
		w, scanned, err := scanXLSX(archive.File)
		testkit.Check(t, err)
		reference, err := w.readWithExcelize(data, scanned)
		testkit.Check(t, err)
		got, err := dump(scanned)
		if want, _ := dump(reference); err != nil || got != want {
			t.Fatalf("scanned:\n%s%v\nexcelize:\n%s", got, err, want)
		}
	})
}

// LibreOffice works out the formulas and writes the files.
func TestXLSAndODSAgreeWithLibreOffice(t *testing.T) {
	long := strings.Repeat("µé荷", 4000) // runs on into a CONTINUE record
	f := excelize.NewFile()
	defer f.Close()
	values := []float64{-1, -12.34, 0.01, 1.0 / 1024, -536870912, 536870913, 3.14159265358979, -1e-7, 7, 7}
	testkit.Check(t, f.SetSheetRow("Sheet1", "A1", &values))
	testkit.Check(t, f.SetSheetRow("Sheet1", "A2", &[]string{long, "Kraft (kN)"}))
	for name, formula := range map[string]string{"A4": "A1*2.5", "B4": `B2&"!"`, "C4": "-1/8"} {
		testkit.Check(t, f.SetCellFormula("Sheet1", name, formula))
	}
	source := filepath.Join(t.TempDir(), "cells.xlsx")
	testkit.Check(t, f.SaveAs(source))
	var want strings.Builder
	for c, v := range values {
		fmt.Fprintf(&want, "%s1 2 %v \"\"\n", grid.ColumnName(c), v)
	}
	fmt.Fprintf(&want, "A2 1 0 %q\nB2 1 0 \"Kraft (kN)\"\nA4 2 -2.5 \"\"\nB4 1 0 \"Kraft (kN)!\"\nC4 2 -0.125 \"\"\n[]\n", long)
	for _, format := range []string{"xls", "ods", "xlsx"} {
		got, err := dumpFile(testkit.Read(t, testkit.Convert(t, format, source), "cells."+format))
		if got, want := strings.ReplaceAll(got, long, "LONG"), strings.ReplaceAll(want.String(), long, "LONG"); err != nil || got != want {
			t.Errorf("%s: %v\n%.900s\nwant\n%s", format, err, got, want)
		}
	}
}

func packed(t testkit.T, parts ...string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for i := 0; i < len(parts); i += 2 {
		part, err := w.CreateHeader(&zip.FileHeader{Name: parts[i]})
		testkit.Check(t, err)
		_, err = part.Write([]byte(parts[i+1]))
		testkit.Check(t, err)
	}
	testkit.Check(t, w.Close())
	return out.Bytes()
}

func TestRefusals(t *testing.T) {
	var bomb bytes.Buffer
	w := zip.NewWriter(&bomb)
	_, err := w.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 3 << 30})
	testkit.Check(t, err)
	testkit.Check(t, w.Close())
	locked, err := excelize.Encrypt(packed(t, "a", "b"), &excelize.Options{Password: "secret"})
	testkit.Check(t, err)
	for want, data := range map[string][]byte{
		"more than 2 GiB": bomb.Bytes(), "encrypted": locked, "xlsb": packed(t, "xl/workbook.bin", ""), "cut short": packed(t, "a", "b")[:40],
	} {
		_, err := dumpFile(data)
		testkit.Refused(t, err, want, "Try:")
	}
}

func FuzzXLSX(f *testing.F) {
	f.Add(`<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="1"><v>1.5</v></c><c t="inlineStr"><is><t>a</t></is></c></row></sheetData><mergeCell ref="A1:B1"/></worksheet>`, "<sst><si><t>x_x0041_</t></si></sst>")
	f.Fuzz(func(t *testing.T, sheet, shared string) {
		data := packed(t, "xl/workbook.xml", `<workbook><sheets><sheet name="a" id="1"/></sheets></workbook>`, "xl/s.xml", sheet, "xl/sharedStrings.xml", shared,
			"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="1" Type="worksheet" Target="s.xml"/></Relationships>`)
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		testkit.Check(t, err)
		_, b, err := scanXLSX(archive.File)
		testkit.Check(t, err)
		if _, err := dump(b); err != nil {
			testkit.Refused(t, err, "Try:")
		}
	})
}

func readsOrRefuses(t *testing.T, b *Book, err error) {
	if err == nil {
		_, err = dump(b)
		testkit.Check(t, err)
	} else if err.Error() == "" {
		t.Error("the refusal is empty")
	}
}

func FuzzXLS(f *testing.F) {
	// The workbook's start, one sheet at byte 37, and on it one RK cell.
	start := "\x09\x08\x10\x00\x00\x06\x05\x00" + strings.Repeat("\x00", 12)
	f.Add([]byte(start + "\x85\x00\x09\x00\x25\x00\x00\x00\x00\x00\x01\x00a\x0a\x00\x00\x00" + start + "\x7e\x02\x0a\x00\x00\x00\x00\x00\x00\x00\xfe\xff\xff\xff\x0a\x00\x00\x00"))
	f.Fuzz(func(t *testing.T, stream []byte) {
		b, err := readBIFF(stream)
		readsOrRefuses(t, b, err)
	})
}

func FuzzODS(f *testing.F) {
	f.Add(`<table:table table:name="a"><table:table-row table:number-rows-repeated="2"><table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="3"><text:p>1<text:s text:c="2"/></text:p></table:table-cell></table:table-row></table:table>`)
	f.Fuzz(func(t *testing.T, content string) {
		b, err := readODS(content)
		readsOrRefuses(t, b, err)
	})
}
