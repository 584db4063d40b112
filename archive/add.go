package archive

import (
	"bytes"
	"context"
	"crypto/x509"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/shearbond/shearbond/archive/internal/store"
)

// A Submission is a report to add.
type Submission struct {
	PDF   []byte
	Roots *x509.CertPool // nil for the system's
	Time  time.Time
	// Open gives an input that the PDF does not carry. It may be nil.
	Open func(Input) (io.ReadCloser, error)
}

// ErrNotVerified is returned for a report that does not verify.
var ErrNotVerified = errors.New("the report does not verify")

// Add stores a report that verifies, with all its inputs. It reports false for
// one that is there already. When it returns, the report is safely on disk.
func (a *Archive) Add(ctx context.Context, s Submission) (entry Entry, added bool, err error) {
	d, entry, err := s.check()
	if err != nil {
		return entry, false, err
	}
	if _, err := issued(ctx, a.db, entry); err != nil { // before anything is stored
		return entry, false, err
	}
	a.files.Sweep()
	for _, in := range append([]Input{{Path: "the PDF", SHA256: entry.PDF}}, d.Inputs...) {
		if err := errors.Join(ctx.Err(), a.keep(in, d, s)); err != nil {
			return entry, false, err
		}
	}
	return a.enter(ctx, entry)
}

// Check returns the error with which any archive would refuse the report.
func (s Submission) Check() error {
	_, _, err := s.check()
	return err
}

func (s Submission) check() (*Document, Entry, error) {
	v, err := Verify(s.PDF, s.Roots)
	if err != nil {
		return nil, Entry{}, err
	} else if !v.Valid {
		return nil, Entry{}, fmt.Errorf("%w: %s", ErrNotVerified, v.Why())
	}
	d, err := ReadDocument(s.PDF)
	if err != nil {
		return nil, Entry{}, err
	} else if d.Report.Number == "" || d.Report.Draft {
		return nil, Entry{}, errors.New("the document has no number, or is a draft\n  Try: complete the report section of its file, and write and sign it again")
	}
	entry := Entry{Added: s.Time.UTC(), PDF: hashOf(s.PDF), Summary: d.Summary}
	for _, signature := range v.Signatures {
		entry.Signers = append(entry.Signers, signature.Signer)
	}
	return d, entry, nil
}

// issued returns the same report, if the register has it, and refuses another under its number and revision.
func issued(ctx context.Context, q querier, entry Entry) (*record, error) {
	p := entry.Report
	records, err := selectRecords(ctx, q, "WHERE number = ?", p.Number)
	for _, r := range records {
		if r.PDF == entry.PDF {
			return &r, nil
		} else if compareRevisions(r.Report.Revision, p.Revision) == 0 {
			return nil, fmt.Errorf("report %s, revision %s, is already issued with other content\n  Try: a new revision, with replaces and change_reason", p.Number, p.Revision)
		}
	}
	return nil, err
}

// keep stores one file, unless the archive has it intact.
func (a *Archive) keep(in Input, d *Document, s Submission) error {
	if a.files.Read(in.SHA256, io.Discard) == nil {
		return nil
	}
	data, attached := d.Attached(in)
	if in.Kind == "" {
		data, attached = s.PDF, true
	}
	content := io.NopCloser(bytes.NewReader(data))
	if !attached {
		err := errors.New("no folder of data was named")
		if s.Open != nil {
			content, err = s.Open(in)
		}
		if err != nil {
			return fmt.Errorf("%s is not attached to the PDF, and cannot be read: %w\n  Try: --data with the folder of the campaign", in.Path, err)
		}
	}
	defer content.Close()
	if err := a.files.Write(store.Name(in.SHA256), content, in.SHA256); errors.Is(err, store.ErrDiffers) {
		return fmt.Errorf("%w: %s is not the file that it was made from, whose SHA-256 is %s", ErrNotVerified, in.Path, in.SHA256)
	} else if err != nil {
		return writeFailed(err)
	}
	return nil
}

// enter appends an entry to the history and the register.
func (a *Archive) enter(ctx context.Context, entry Entry) (_ Entry, added bool, err error) {
	r := record{Entry: entry}
	err = a.locked(ctx, func(tx *sql.Tx) error {
		last, err := lastRow(ctx, tx)
		if err != nil {
			return err
		} else if err := a.settle(last); err != nil {
			return writeFailed(err)
		} else if _, err := os.Stat(a.files.Path(entryName(last.Sequence + 1))); err == nil {
			return damagedRegister(errors.New("it lacks reports that the history has"))
		}
		same, err := issued(ctx, tx, entry)
		if same != nil {
			r = *same
		}
		if same != nil || err != nil {
			return err
		}
		added, r.Sequence, r.Previous = true, last.Sequence+1, last.hash()
		if r.data, err = json.MarshalIndent(r.Entry, "", " "); err != nil {
			return err
		}
		if err := errors.Join(a.files.Write(pendingName(r.Sequence), bytes.NewReader(r.data), ""), insert(ctx, tx, r)); err != nil {
			return writeFailed(err)
		}
		return nil
	})
	if err == nil && added {
		if err = a.settle(r); err != nil {
			err = writeFailed(err)
		}
	}
	return r.Entry, added && err == nil, err
}
