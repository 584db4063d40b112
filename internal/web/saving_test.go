package web

import (
	"errors"
	"fmt"
	"net/http"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/shearbond/shearbond/internal/testkit"
)

// withBook makes the table of the MF-50 tests a workbook, with formulas of the test's.
func withBook(t *testing.T, add func(*excelize.File) error) visit {
	v, book := newVisit(t, "mf50"), excelize.NewFile()
	for i, line := range strings.Split(strings.TrimSpace(string(testkit.Read(t, v.dir, "specimens.csv"))), "\n") {
		testkit.Check(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), new(strings.Split(line+",mine", ","))))
		for column, text := range strings.Split(line, ",") {
			if value, err := strconv.ParseFloat(text, 64); err == nil {
				testkit.Check(t, book.SetCellFloat("Sheet1", fmt.Sprintf("%c%d", 'A'+column, i+1), value, -1, 64))
			}
		}
	}
	_, err := book.NewSheet("Own")
	testkit.Check(t, errors.Join(err, add(book), book.SaveAs(filepath.Join(v.dir, "t.xlsx"))))
	v.edit("campaign.yaml", "specimens.csv", "t.xlsx")
	return v
}

const longerSpan = "rows=2%091%09A%092000"

func TestNoFormulaGoesStaleOrIsLost(t *testing.T) {
	for _, formula := range []string{"C2/4", "Own!A1", "long/4", "NOSUCH(C2)"} {
		v := withBook(t, func(f *excelize.File) error {
			return errors.Join(f.SetCellFormula("Sheet1", "D2", formula), f.SetCellFormula("Own", "A1", "Sheet1!C2/4"),
				f.SetDefinedName(&excelize.DefinedName{Name: "long", RefersTo: "Sheet1!$C$2"}))
		})
		testkit.Holds(t, v.post(http.StatusUnprocessableEntity, "specimens", longerSpan), "cell D2", "old result")
		v.post(http.StatusSeeOther, "override", "id=1&ultimate+load=53.95&use=excluded&reason=trial")
	}

	v := withBook(t, func(f *excelize.File) error {
		return f.SetCellFormula("Sheet1", "D2", "C2/4", excelize.FormulaOpts{Type: new(excelize.STCellFormulaTypeShared), Ref: new("D2:D4")})
	})
	testkit.Holds(t, v.post(http.StatusUnprocessableEntity, "specimens", "rows=2%091%09A%091800%09455"), "cell D3", "shares its formula")

	v = withBook(t, func(f *excelize.File) error {
		return errors.Join(f.SetCellFloat("Own", "C2", 450, -1, 64), f.SetCellFormula("Sheet1", "D2", "Own!C2"), f.SetCellFormula("Sheet1", "J2", "C2/8"))
	})
	v.post(http.StatusSeeOther, "specimens", longerSpan)
	book, err := excelize.OpenFile(filepath.Join(v.dir, "t.xlsx"))
	testkit.Check(t, err)
	value, _ := book.GetCellValue("Sheet1", "J2")
	if formula, _ := book.GetCellFormula("Sheet1", "J2"); value != "250" || formula != "C2/8" {
		t.Errorf("the user's cell is %q, from %q", value, formula)
	}
}

func TestATypedNumberThatCouldBeThousandsIsAskedAbout(t *testing.T) {
	v := newVisit(t, "mf50")
	testkit.Holds(t, v.post(http.StatusUnprocessableEntity, "override", "id=2&ultimate+load=60,810"), "may be 60810 or 60.81")
	v.post(http.StatusSeeOther, "override", "id=2&ultimate+load=60.815")
	v.edit("specimens.csv", ",", ";", ".", ",")
	testkit.Holds(t, v.post(http.StatusUnprocessableEntity, "override", "id=2&ultimate+load=60.810"), "may be 60810 or 60.81")
}

func TestFormsShowWhatTheFileSays(t *testing.T) {
	for _, name := range []string{"Load", "load", "Load (kN)"} {
		v := newVisit(t, "example")
		v.edit("campaign.yaml", "specimens: specimens.csv", "specimens: specimens.csv\nper_specimen:\n  S3:\n    channels: {load: [{name: "+name+", unit: kip}]}",
			"deviations: None", "deviations: |\n    Stopped at 4\n    500 more followed", "units: si", "units: us")
		testkit.Holds(t, v.get(""), `value="kip"`, `<option value="S3" selected>`)
		testkit.Holds(t, v.get("campaign"), `value="Stopped at 4 500 more followed"`)
		v.post(http.StatusSeeOther, "override", "id=S1&ultimate+load=15&reason=trial")
		testkit.Holds(t, v.get("review?id=S1"), "overridden by 15 kip")

		// A row takes its own settings with it.
		v.post(http.StatusSeeOther, "specimens", "rows=4"+strings.Repeat("%09", 14))
		testkit.Holds(t, v.get("results"), "5 of 5")
	}
}
