package web

import (
	"bytes"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/shearbond/shearbond/ingest"
	"github.com/shearbond/shearbond/internal/pipeline"
	"github.com/shearbond/shearbond/internal/synthetic"
	"github.com/shearbond/shearbond/internal/testkit"
)

func TestOnlyChangedLogsAreReadAgain(t *testing.T) {
	v := newVisit(t, "example")
	testkit.Holds(t, v.get("review"), "92.41 kN")
	// With its size and time kept, a change can show only if the log is read.
	path := filepath.Join(v.dir, "logs", "S1.csv")
	before, err := os.Stat(path)
	testkit.Check(t, err)
	v.edit("logs/S1.csv", "(kN)", "(tf)")
	testkit.Check(t, os.Chtimes(path, time.Time{}, before.ModTime()))
	v.post(http.StatusSeeOther, "override", "id=S2&use=excluded&reason=trial")
	testkit.Holds(t, v.get("review"), "92.41 kN")
	testkit.Check(t, os.Chtimes(path, time.Time{}, before.ModTime().Add(time.Hour)))
	testkit.Holds(t, v.get("review"), "906.2 kN")
}

// BenchmarkEdit reports the time from an override to its page, over that of a full run, on six logs of 100 MB.
func BenchmarkEdit(b *testing.B) {
	v := newVisit(b, "example")
	for i, test := range synthetic.Example() {
		var log bytes.Buffer
		test.Cycles, test.PerCycle, test.Static, test.Gauges, test.CycleLow, test.CycleHigh = 5000, 160, 200_000, 5, 5, 25
		testkit.Check(b, test.WriteCSV(&log, 3, 4, 4, 5, 5, 4))
		// Flushed now, or the first save would wait for the disk to take the logs.
		f, err := os.OpenFile(testkit.Write(b, filepath.Join(v.dir, "logs", fmt.Sprintf("S%d.csv", i+1)), log.Bytes()), os.O_RDWR, 0)
		testkit.Check(b, err)
		testkit.Check(b, errors.Join(f.Sync(), f.Close()))
	}
	v.get("review")
	for n := 0; b.Loop(); n++ {
		started := time.Now()
		c, err := pipeline.Evaluate(b.Context(), ingest.Folder(v.dir), ingest.CampaignName, pipeline.Options{})
		testkit.Check(b, err)
		_, err = pipeline.Render(c, pipeline.ReportNames)
		testkit.Check(b, err)
		full := time.Since(started)
		v.post(http.StatusSeeOther, "override", fmt.Sprintf("id=S1&ultimate+load=%d&reason=trial", 80+n))
		v.get("review")
		b.ReportMetric(float64(time.Since(started)-full)/float64(full), "edit/run")
	}
}
