package archive

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shearbond/shearbond/archive/internal/store"
	"github.com/shearbond/shearbond/internal/testkit"
)

var ctx = context.Background()

type trial struct {
	*Archive
	signer
	dir string
}

func newTrial(t testing.TB, reports ...string) trial {
	tr := trial{signer: newSigner(t), dir: filepath.Join(t.TempDir(), "an archive?#")}
	var err error
	tr.Archive, err = Create(ctx, tr.dir)
	testkit.Check(t, err)
	t.Cleanup(func() { _ = tr.Close() })
	for _, report := range reports {
		number, revision, _ := strings.Cut(report, " ")
		_, _, err := tr.add(tr.sign(t, testkit.TinyReport(number, revision, "c.yaml")))
		testkit.Check(t, err)
	}
	return tr
}

func (tr trial) add(pdf []byte) (Entry, bool, error) {
	return tr.Add(ctx, Submission{PDF: pdf, Roots: tr.roots, Time: today.Time})
}

func (tr trial) faults(t testing.TB) string {
	audit, err := tr.Verify(ctx, "")
	testkit.Check(t, err)
	return strings.Join(audit.Faults, "\n")
}

func TestAddAndList(t *testing.T) {
	tr := newTrial(t, "A 2", "B';-- 0", "A 10")
	pdf := tr.sign(t, testkit.TinyReport("A", "0", "c.yaml"))
	for _, want := range []bool{true, false} {
		if entry, added, err := tr.add(pdf); err != nil || added != want || entry.Sequence != 4 {
			t.Errorf("entry %d, added %v, %v", entry.Sequence, added, err)
		}
	}
	_, _, err := tr.add(tr.sign(t, testkit.TinyReport("a", "00", "other.yaml")))
	testkit.Refused(t, err, "already issued")
	if _, _, err := tr.add(testkit.TinyReport("C", "0", "c.yaml")); !errors.Is(err, ErrNotVerified) {
		t.Errorf("unsigned: %v", err)
	}
	for q, want := range map[Query]string{
		{Number: "a"}: "A 2<10 A 10 A 0<10 ", {Number: "B';--", Deck: "é", Client: "LIE", Standard: "en1994", From: "2026-03-16", To: "2026-03-16"}: "B';-- 0 ",
		{Client: "%"}: "", {From: "2026-03-17"}: "", {To: "2026-03-15"}: "", {Standard: "cssbi"}: "",
	} {
		listings, err := tr.List(ctx, q)
		got := ""
		for _, l := range listings {
			if got += l.Report.Number + " " + l.Report.Revision; l.SupersededBy != nil {
				got += "<" + *l.SupersededBy
			}
			got += " "
		}
		if err != nil || got != want {
			t.Errorf("%+v: %q, %v", q, got, err)
		}
	}
}

func TestDamageIsCaughtAndTheRegisterRebuilt(t *testing.T) {
	for _, statement := range []string{
		"UPDATE reports SET client = 'x' WHERE sequence = 2", "UPDATE reports SET entry = replace(entry, 'Client', 'CLIENT')",
		"DELETE FROM reports WHERE sequence = 2", "DELETE FROM reports WHERE sequence = 3", "DROP TABLE reports",
	} {
		tr := newTrial(t, "A 0", "B 0", "C 0")
		before, _ := tr.Verify(ctx, "")
		_, err := tr.db.Exec(statement)
		if testkit.Check(t, err); tr.faults(t) == "" {
			t.Errorf("not caught: %s", statement)
		}
		count, err := Rebuild(ctx, tr.dir)
		if after, _ := tr.Verify(ctx, before.Head); err != nil || count != 3 || len(after.Faults) > 0 || after.Head != before.Head {
			t.Errorf("after %s: %+v, %v", statement, after, err)
		}
	}
	for _, garbage := range []string{"", "not a database at all, and long enough to tell"} {
		tr := newTrial(t, "A 0")
		testkit.Check(t, errors.Join(tr.Close(), os.Remove(tr.files.Path(registerName))))
		if garbage != "" {
			testkit.Write(t, tr.files.Path(registerName), []byte(garbage))
		}
		_, err := Open(ctx, tr.dir)
		testkit.Refused(t, err, "rebuild")
		if count, err := Rebuild(ctx, tr.dir); err != nil || count != 1 {
			t.Errorf("%d reports, %v", count, err)
		}
	}
}

func TestChangedFilesAreCaught(t *testing.T) {
	tr := newTrial(t, "A 0", "B 0")
	l, err := tr.Find(ctx, "A", "")
	testkit.Check(t, err)
	testkit.Write(t, tr.files.Path(store.Name(l.Inputs[0].SHA256)), []byte("another log"))
	testkit.Check(t, os.Remove(tr.files.Path(store.Name(l.PDF))))
	testkit.Write(t, tr.files.Path(entryName(1)), append(testkit.Read(t, tr.files.Path(entryName(1))), ' '))
	testkit.Holds(t, tr.faults(t), "does not match", "is missing", "chain is broken")
	audit, _ := newTrial(t, "A 0").Verify(ctx, strings.Repeat("0", 64))
	testkit.Holds(t, strings.Join(audit.Faults, ""), "noted head")
}

func TestAnAddThatStoppedHalfway(t *testing.T) {
	tr := newTrial(t, "A 0")
	testkit.Check(t, os.Rename(tr.files.Path(entryName(1)), tr.files.Path(pendingName(1)))) // after its commit
	testkit.Write(t, tr.files.Path(pendingName(2)), []byte("{}"))                           // before its commit
	before := tr.faults(t)
	entry, _, err := tr.add(tr.sign(t, testkit.TinyReport("B", "0", "c.yaml")))
	if faults := before + tr.faults(t); err != nil || entry.Sequence != 2 || faults != "" {
		t.Errorf("entry %d, %v, %s", entry.Sequence, err, faults)
	}
}

func TestANewerFormatIsRefusedUntouched(t *testing.T) {
	dir := t.TempDir()
	testkit.Write(t, filepath.Join(dir, formatName), []byte("shearbond archive 2\n"))
	_, err := Create(ctx, dir)
	_, rebuildErr := Rebuild(ctx, dir)
	testkit.Refused(t, err, "newer")
	testkit.Refused(t, rebuildErr, "newer")
	if names, _ := fs.Glob(os.DirFS(dir), "*"); len(names) != 1 {
		t.Errorf("the folder holds %v", names)
	}
}

func TestNoPathLeadsOutOfTheFolder(t *testing.T) {
	tr, dir := newTrial(t), t.TempDir()
	for i, path := range []string{"../../escape", `..\..\escape`, "/escape", "C:/escape", "a/../../escape"} {
		entry, _, err := tr.add(tr.sign(t, testkit.TinyReport(fmt.Sprint(i), "0", path)))
		out := filepath.Join(dir, "x", fmt.Sprint(i))
		testkit.Check(t, errors.Join(err, os.MkdirAll(out, 0o777)))
		root, err := os.OpenRoot(out)
		testkit.Check(t, err)
		name, err := tr.Restore(entry, root)
		if testkit.Check(t, errors.Join(err, root.Close())); !filepath.IsLocal(name) || string(testkit.Read(t, out, name)) != fmt.Sprint("input of ", i, " 0") {
			t.Errorf("%s became %s", path, name)
		}
	}
}

// BenchmarkGrowth reports how much longer add and a search take with 10,000 reports than with 100.
func BenchmarkGrowth(b *testing.B) {
	var trials [2]trial
	for i, size := range []int{100, 10_000} {
		trials[i] = newTrial(b, "first 0")
		testkit.Check(b, trials[i].locked(ctx, func(tx *sql.Tx) error {
			r, err := lastRow(ctx, tx)
			for r.Sequence < size && err == nil {
				r.Previous, r.Sequence, r.Report.Number = r.hash(), r.Sequence+1, fmt.Sprint("R", r.Sequence)
				r.data, _ = json.Marshal(r.Entry)
				testkit.Write(b, trials[i].files.Path(entryName(r.Sequence)), r.data)
				testkit.Write(b, trials[i].files.Path(store.Name(r.hash())), r.data) // so that the folder of files grows too
				err = insert(ctx, tx, r)
			}
			return err
		}))
	}
	var adds, searches [2][]time.Duration
	timed := func(into *[]time.Duration, tr trial, action func(*Archive) error) {
		started := time.Now()
		a, err := Open(ctx, tr.dir)
		testkit.Check(b, err)
		testkit.Check(b, errors.Join(action(a), a.Close()))
		*into = append(*into, time.Since(started))
	}
	for b.Loop() {
		for range 41 {
			for i, tr := range trials {
				s := Submission{PDF: tr.sign(b, testkit.TinyReport(fmt.Sprint("N", len(adds[i])), "0", "c.yaml")), Roots: tr.roots}
				timed(&adds[i], tr, func(a *Archive) error { _, _, err := a.Add(ctx, s); return err })
				timed(&searches[i], tr, func(a *Archive) error { _, err := a.Find(ctx, "R50", ""); return err })
			}
		}
	}
	median := func(times []time.Duration) float64 { return float64(slices.Sorted(slices.Values(times))[len(times)/2]) }
	b.ReportMetric(median(adds[1])/median(adds[0]), "add-ratio")
	b.ReportMetric(median(searches[1])/median(searches[0]), "search-ratio")
}
