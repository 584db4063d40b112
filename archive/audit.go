package archive

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
)

// An Audit is the state of a whole archive.
type Audit struct {
	Reports int      `json:"reports"`
	Files   int      `json:"files"`
	Head    string   `json:"head"` // the SHA-256 of the last entry, which vouches for all before it
	Faults  []string `json:"faults"`
}

// Verify checks the chain, the register against it, and every file against its
// hash. If noted is not empty, it must be the head of now or of some earlier time.
func (a *Archive) Verify(ctx context.Context, noted string) (Audit, error) {
	records, faults := a.compareWithRegister(ctx)
	audit := Audit{Reports: len(records), Faults: append([]string{}, faults...)}
	hashes := a.files.Hashes()
	for _, r := range records {
		audit.Head, hashes = r.hash(), append(hashes, r.PDF)
		for _, in := range r.Inputs {
			hashes = append(hashes, in.SHA256)
		}
	}
	if noted != "" && !slices.ContainsFunc(records, func(r record) bool { return r.hash() == noted }) {
		audit.Faults = append(audit.Faults, "the noted head is not in the chain, so the history was cut or rewritten")
	}
	slices.Sort(hashes)
	for _, hash := range slices.Compact(hashes) {
		if audit.Files++; ctx.Err() != nil {
			break
		} else if err := a.files.Read(hash, io.Discard); err != nil {
			audit.Faults = append(audit.Faults, err.Error())
		}
	}
	return audit, ctx.Err()
}

func (a *Archive) compareWithRegister(ctx context.Context) (records []record, faults []string) {
	// While this transaction reads, no add can commit.
	var rows []record
	tx, err := a.db.BeginTx(ctx, &sql.TxOptions{ReadOnly: true})
	if err == nil {
		rows, err = selectRecords(ctx, tx, "ORDER BY sequence")
	}
	pending, _ := os.ReadFile(a.files.Path(pendingName(len(rows)))) // read first, since it may be renamed meanwhile
	records, faults = a.readHistory()
	if tx != nil {
		_ = tx.Rollback() // it only read
	}
	if err == nil {
		err = a.sound(ctx)
	}
	if err != nil {
		return records, append(faults, err.Error())
	}
	if n := len(rows); n == len(records)+1 && bytes.Equal(pending, rows[n-1].data) && rows[n-1].Previous == append([]record{{}}, records...)[n-1].hash() {
		records = append(records, rows[n-1])
	}
	for i := range max(len(rows), len(records)) {
		if i >= len(rows) || i >= len(records) || !bytes.Equal(rows[i].data, records[i].data) {
			return records, append(faults, fmt.Sprintf("the register and the history differ from entry %d on: a row or an entry was changed, added or deleted", i+1))
		}
	}
	return records, faults
}

// Find returns a revision of a report, or the newest for an empty one.
func (a *Archive) Find(ctx context.Context, number, revision string) (Listing, error) {
	listings, err := a.List(ctx, Query{Number: number})
	for _, l := range listings {
		if number != "" && (revision == "" && l.SupersededBy == nil || revision != "" && compareRevisions(l.Report.Revision, revision) == 0) {
			return l, nil
		}
	}
	return Listing{}, errors.Join(err, fmt.Errorf("the archive has no such report or revision: %s %s\n  Try: `shearbond archive list`", number, revision))
}

// Copy writes out the file with a hash, and then reports if it was not intact.
func (a *Archive) Copy(to io.Writer, sha256 string) error { return a.files.Read(sha256, to) }
