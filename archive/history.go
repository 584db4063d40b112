package archive

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"time"
)

// An Entry is one report in the archive's history.
type Entry struct {
	Sequence int       `json:"sequence"` // from 1
	Previous string    `json:"previous"` // the SHA-256 of the entry before; empty for the first
	Added    time.Time `json:"added"`
	PDF      string    `json:"pdf_sha256"`
	Signers  []string  `json:"signers"`
	Summary
}

// A record is an entry with the bytes of its file, which the chain hashes.
type record struct {
	Entry
	data []byte
}

func (r record) hash() string {
	if r.data == nil {
		return ""
	}
	return hashOf(r.data)
}

func parseRecord(data []byte) (r record, err error) {
	r.data = data
	return r, json.Unmarshal(data, &r.Entry)
}

func entryName(sequence int) string { return fmt.Sprintf("history/%08d.json", sequence) }

// An entry is written under a pending name, then committed to the register, and
// then renamed. So an interrupted add can be told from a row that was deleted.
func pendingName(sequence int) string { return fmt.Sprintf("history/%08d.pending", sequence) }

// settle gives the last entry of the register its final name, if it lacks that.
func (a *Archive) settle(last record) error {
	final := a.files.Path(entryName(last.Sequence))
	exists := func() error { _, err := os.Stat(final); return err }
	if last.Sequence == 0 || exists() == nil {
		return nil
	}
	// The process that added it may be doing the same.
	if err := a.files.Rename(a.files.Path(pendingName(last.Sequence)), final); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return exists()
}

// readHistory returns the entries up to the first that is missing or unreadable, and checks their chain.
func (a *Archive) readHistory() (records []record, faults []string) {
	names, _ := fs.Glob(os.DirFS(string(a.files)), "history/[0-9]*.json") // the pattern is valid
	var previous record
	for sequence := 1; sequence <= len(names); sequence++ {
		data, err := os.ReadFile(a.files.Path(entryName(sequence)))
		r, parseErr := parseRecord(data)
		if err != nil || parseErr != nil {
			return records, append(faults, entryName(sequence)+" is missing or damaged")
		}
		if r.Sequence != sequence || r.Previous != previous.hash() {
			faults = append(faults, "the chain is broken at "+entryName(sequence)+": it, or the entry before it, was changed")
		}
		records, previous = append(records, r), r
	}
	return records, faults
}

// compareRevisions orders 2 before 10, and Z before AA.
func compareRevisions(a, b string) int {
	a, b = strings.ToLower(strings.TrimLeft(a, "0")), strings.ToLower(strings.TrimLeft(b, "0"))
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	return strings.Compare(a, b)
}
