package archive

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	_ "modernc.org/sqlite" // the driver
)

const schema = `CREATE TABLE IF NOT EXISTS reports (
	sequence INTEGER PRIMARY KEY,
	number   TEXT NOT NULL COLLATE NOCASE,
	revision TEXT NOT NULL COLLATE NOCASE,
	client   TEXT NOT NULL, -- in lower case, for searching
	deck     TEXT NOT NULL, -- likewise
	standard TEXT NOT NULL,
	issued   TEXT NOT NULL,
	hash     TEXT NOT NULL, -- of the entry
	entry    TEXT NOT NULL, -- as in its history file
	UNIQUE (number, revision)
)`

// A row is the columns of the register after the sequence.
type row struct{ number, revision, client, deck, standard, issued, hash, entry string }

func rowOf(r record) row {
	p := r.Report
	return row{p.Number, p.Revision, strings.ToLower(p.Client), strings.ToLower(r.Deck), r.Standard, p.Issued, r.hash(), string(r.data)}
}

func (a *Archive) openRegister(ctx context.Context) error {
	path, err := filepath.Abs(a.files.Path(registerName))
	if err != nil {
		return err
	}
	// A rollback journal, unlike WAL, leaves one file to back up, and works on a network share.
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: "_txlock=immediate&_pragma=busy_timeout(120000)&_pragma=synchronous(EXTRA)"}
	if a.db, err = sql.Open("sqlite", address.String()); err != nil {
		return err
	}
	if _, err = a.db.ExecContext(ctx, schema); err == nil {
		return nil
	}
	if _ = a.db.Close(); strings.Contains(err.Error(), "not a database") || strings.Contains(err.Error(), "malformed") {
		return damagedRegister(err)
	}
	return writeFailed(err)
}

func (a *Archive) sound(ctx context.Context) error {
	var result string
	if err := a.db.QueryRowContext(ctx, "PRAGMA integrity_check(1)").Scan(&result); err != nil || result == "ok" {
		return err
	}
	return errors.New(result)
}

// locked runs a change to the register while no other process can make one.
func (a *Archive) locked(ctx context.Context, change func(*sql.Tx) error) error {
	tx, err := a.db.BeginTx(ctx, nil)
	if err != nil {
		return writeFailed(err)
	}
	if err := change(tx); err != nil {
		_ = tx.Rollback() // the first error is the one to report
		return err
	}
	if err := tx.Commit(); err != nil {
		return writeFailed(err)
	}
	return nil
}

func insert(ctx context.Context, tx *sql.Tx, r record) error {
	v := rowOf(r)
	_, err := tx.ExecContext(ctx, "INSERT INTO reports VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", r.Sequence, v.number, v.revision, v.client, v.deck, v.standard, v.issued, v.hash, v.entry)
	return err
}

// A querier is the register, or a transaction on it.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// selectRecords returns the rows that meet a condition, and refuses any that was edited.
func selectRecords(ctx context.Context, q querier, condition string, values ...string) (records []record, err error) {
	args := make([]any, len(values))
	for i, v := range values {
		args[i] = v
	}
	rows, err := q.QueryContext(ctx, "SELECT sequence, number, revision, client, deck, standard, issued, hash, entry FROM reports "+condition, args...)
	if err != nil {
		return nil, damagedRegister(err)
	}
	defer rows.Close()
	for rows.Next() {
		var sequence int
		var v row
		scanErr := rows.Scan(&sequence, &v.number, &v.revision, &v.client, &v.deck, &v.standard, &v.issued, &v.hash, &v.entry)
		r, err := parseRecord([]byte(v.entry))
		if scanErr != nil || err != nil || r.Sequence != sequence || rowOf(r) != v {
			return nil, damagedRegister(fmt.Errorf("row %d was changed", sequence))
		}
		records = append(records, r)
	}
	return records, rows.Err()
}

// lastRow returns the zero record for an empty register.
func lastRow(ctx context.Context, q querier) (record, error) {
	records, err := selectRecords(ctx, q, "ORDER BY sequence DESC LIMIT 1")
	return append(records, record{})[0], err
}

// A Query picks reports. Empty fields match all. Client and Deck match any
// part, in any letter case. From and To are dates of issue, as year-month-day.
type Query struct{ Number, Client, Deck, Standard, From, To string }

// A Listing is an entry, with the revision that supersedes it, if there is one.
type Listing struct {
	Entry
	SupersededBy *string `json:"superseded_by"`
}

// List returns the reports that match, in the order in which they were added.
func (a *Archive) List(ctx context.Context, q Query) ([]Listing, error) {
	condition, values := "WHERE 1", []string{}
	for _, part := range [][2]string{
		{"number = ?", q.Number}, {"instr(client, ?)", strings.ToLower(q.Client)}, {"instr(deck, ?)", strings.ToLower(q.Deck)},
		{"standard = ?", strings.ToLower(q.Standard)}, {"issued >= ?", q.From}, {"issued <= ?", q.To},
	} {
		if part[1] != "" {
			condition, values = condition+" AND "+part[0], append(values, part[1])
		}
	}
	records, err := selectRecords(ctx, a.db, condition+" ORDER BY sequence", values...)
	listings := make([]Listing, len(records))
	for i, r := range records {
		revisions, err := selectRecords(ctx, a.db, "WHERE number = ? AND sequence <> ?", r.Report.Number, fmt.Sprint(r.Sequence))
		if err != nil {
			return nil, err
		}
		newest := slices.MaxFunc(append(revisions, r), func(a, b record) int { return compareRevisions(a.Report.Revision, b.Report.Revision) })
		if listings[i].Entry = r.Entry; newest.Sequence != r.Sequence {
			listings[i].SupersededBy = &newest.Report.Revision
		}
	}
	return listings, err
}
