package ingest_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/shearbond/shearbond/ingest"
	"github.com/shearbond/shearbond/internal/testkit"
	"github.com/shearbond/shearbond/slab"
)

var mf50YAML, mf50Table = fixture("mf50/campaign.yaml"), fixture("mf50/specimens.csv")

func readCampaign(settings, table string) (*ingest.Campaign, error) {
	return ingest.ReadCampaign(files{"c.yaml": settings, "specimens.csv": table}.open, "c.yaml", ingest.Options{Languages: []string{"en"}})
}

func swap(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }

func TestCampaignInEveryForm(t *testing.T) {
	want, err := readCampaign(mf50YAML, mf50Table)
	testkit.Check(t, err)
	testkit.Near(t, "self weight", want.Specimens[7].SelfWeight, 3.4e-3, 1e-12)
	testkit.Near(t, "developed width", want.Specimens[7].Deck.DevelopedWidth, 1.2696, 1e-12)
	book := excelize.NewFile()
	defer book.Close()
	for i, line := range strings.Split(mf50Table, "\n") {
		testkit.Check(t, book.SetSheetRow("Sheet1", fmt.Sprint("B", i+3), new(strings.Split(line, ","))))
	}
	testkit.Check(t, book.MergeCell("Sheet1", "C4", "C6"))
	sheet, err := book.WriteToBuffer()
	testkit.Check(t, err)
	header, rows, _ := strings.Cut(mf50Table, "\n")
	for form, c := range map[name][2]string{
		"UTF-16 and CRLF":   {encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), swap(mf50YAML, "\n", "\r\n")), encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), swap(mf50Table, ",", "\t"))},
		"decimal commas":    {swap(mf50YAML, "1.25 mm", "1,25 mm", "0.5", "0,5", "mm2", "mm²"), encoded(charmap.Windows1252, swap(mf50Table, ",", ";", ".", ",", "m2", "m²"))},
		"case and spaces":   {swap(mf50YAML, "yield_strength", "Yield Strength", "nbr8800", "NBR 8800", "specimens.csv", `.\specimens.csv`), swap(header, "shear span", " Shear_Span ", "id", "ID") + "\n" + swap(rows, "ductile", "Ductile ")},
		"title and totals":  {mf50YAML, "Tests of 2007\n\n" + mf50Table + "\nTotal,,19800,5250,7602,851,21,404,\n"},
		"a row of units":    {mf50YAML, "id,series,span,shear span,width,effective depth,self weight,ultimate load,ductility\n,,mm,mm,mm,mm,kN/m2,kN,\n" + rows},
		"units in the cell": {mf50YAML, swap(mf50Table, "1800", "1.8 m")},
		"a workbook":        {mf50YAML, sheet.String()},
	} {
		got, err := readCampaign(c[0], c[1])
		if err != nil {
			t.Errorf("%s: %v", form, err)
		} else if diff := cmp.Diff(want.Specimens, got.Specimens, cmpopts.EquateApprox(1e-12, 0)); diff != "" {
			t.Errorf("%s: %s", form, diff)
		}
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range []struct {
		settings, table string
		want            []string
	}{
		{swap(mf50YAML, "overhang", "overhnag", "345 MPa", "345", "50 mm", "50 kN"), swap(mf50Table, "53.95", "abc", "948", "-948"),
			[]string{"c.yaml: line 23: setup.overhnag", `"overhang"`, "deck.yield_strength: the number has no unit", "deck.depth", "specimens.csv: line 2: specimen 1: ultimate load", "line 3: specimen 2: width"}},
		{swap(mf50YAML, "1587 mm2/m", "1,587 mm2/m"), mf50Table, []string{"1587 or 1.587"}},
		{swap(mf50YAML, "0 kN", "1 ton"), mf50Table, []string{"short"}},
		{swap(mf50YAML, "format: 1", "format: 2"), mf50Table, []string{"newer"}},
		{swap(mf50YAML, "26.26", "56.26"), mf50Table, []string{"deck.centroid"}},
		{swap(mf50YAML, "line_loads: 2", "line_loads: 4"), mf50Table, []string{"specimen 4", "quarter"}},
		{swap(mf50YAML, "  line_loads: 2\n", ""), mf50Table, []string{"setup.line_loads"}},
		{swap(mf50YAML, "specimens.csv", "other.csv"), mf50Table, []string{"other.csv", "no such file"}},
		{mf50YAML + "report: {issued: 03/04/2026, language: tlh}", mf50Table, []string{"2026-04-03 or 2026-03-04", "report.language"}},
		{mf50YAML + "per_specimen: {S9: {}}", mf50Table, []string{"no such id"}},
		{mf50YAML + "a: " + strings.Repeat("[", 5000), mf50Table, []string{"32 levels"}},
		{mf50YAML + strings.Repeat("# padding\n", 110_000), mf50Table, []string{"1 MiB"}},
		{mf50YAML, swap(mf50Table, "1,A,1800,450", "1,A,1800,950"), []string{"line 2", "shear span", "half"}},
		{mf50YAML, swap(mf50Table, "73.74", "7.374"), []string{"no concrete"}},
		{mf50YAML, swap(mf50Table, "2,A", "1,A"), []string{"same id"}},
		{mf50YAML, swap(mf50Table, "width", "widht"), []string{"width", `rename the column "widht"`}},
		{mf50YAML, swap(mf50Table, "53.95", "53,95"), []string{"more cells"}},
		{mf50YAML, swap(mf50Table, "ductility", "use", "ductile", "excluded"), []string{"needs a reason"}},
		{mf50YAML, swap(mf50Table, "ductility", "log"), []string{"overrides the log's"}},
		{mf50YAML, tableHead + strings.Repeat("A,2000,500,900,120,3,a\n", 30_000), []string{"limit"}},
	} {
		_, err := readCampaign(c.settings, c.table)
		testkit.Refused(t, err, append(c.want, "Try:")...)
	}
}

func TestDoubtsAreWarnings(t *testing.T) {
	for code, table := range map[slab.Code]string{
		"implausible":              swap(mf50Table, "1800,450", "1.8,0.45"),
		"column_misspelt":          swap(mf50Table, "ductility", "ductilty"),
		"one_value_for_all_sheets": swap(mf50Table, "ductility", "thickness (mm)", "ductile", "0.8"),
	} {
		c, err := readCampaign(mf50YAML, table)
		if testkit.Check(t, err); !has(c.Findings, code) {
			t.Errorf("%s is not among %v", code, c.Findings)
		}
	}
}

func TestWindowsPaths(t *testing.T) {
	dir := t.TempDir()
	testkit.Write(t, filepath.Join(dir, "Data", "Table.CSV"), []byte(mf50Table))
	for _, path := range []string{`data\table.csv`, `C:\Lab\Data\Table.CSV`} {
		testkit.Write(t, filepath.Join(dir, "c.yaml"), []byte(swap(mf50YAML, "specimens.csv", path)))
		c, err := ingest.ReadCampaign(ingest.Folder(dir), "c.yaml", ingest.Options{})
		if testkit.Check(t, err); len(c.Specimens) != 8 {
			t.Errorf("%s: %d specimens", path, len(c.Specimens))
		}
	}
}

func FuzzCampaign(f *testing.F) {
	f.Add(mf50YAML, mf50Table)
	f.Add(fixture("example/campaign.yaml")+"channels: {load: [{name: a, scale: 5 kN/V}]}\nlogs: &a {decimal: comma}\n", fixture("example/specimens.csv"))
	f.Fuzz(func(t *testing.T, settings, table string) {
		c, err := readCampaign(settings, table)
		if err != nil {
			testkit.Refused(t, err, "Try:")
			return
		}
		for _, s := range c.Specimens {
			if !(s.ShearSpan > 0 && s.Span > s.ShearSpan && s.Width > 0 && s.EffectiveDepth > 0) {
				t.Fatalf("accepted %+v", s)
			}
		}
	})
}
