package archive

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/archive/internal/store"
)

// archiveFormat is the version of the folder's layout, its entries and its register.
const archiveFormat = 1

const (
	formatName   = "FORMAT"
	formatLine   = "shearbond archive %d\n"
	registerName = "register.sqlite"
)

const readme = `This folder is an archive of signed test reports. It can be read without shearbond.

files/           Every report (PDF) and every input, each named by its SHA-256.
history/         One JSON file for each report, in the order in which they were added. It gives the
                 report's number, the SHA-256 of its PDF, the name and SHA-256 of each input, and
                 the SHA-256 of the history file before it, which chains them.
register.sqlite  An index of the history. "shearbond archive rebuild" makes it anew.
tmp/             Unfinished writes. It may be emptied while nothing is being added.
`

// An Archive is an open folder of issued reports. Several processes may use one at once.
type Archive struct {
	files store.Store
	db    *sql.DB
}

// ErrNoArchive is returned for a folder that is not an archive.
var ErrNoArchive = errors.New("there is no archive")

func checkFormat(files store.Store) error {
	data, err := os.ReadFile(files.Path(formatName))
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%w in %s\n  Try: check the path; `archive add` starts one in a new or empty folder", ErrNoArchive, files)
	} else if err != nil {
		return err
	}
	var version int
	if _, err := fmt.Sscanf(strings.TrimSpace(string(data))+"\n", formatLine, &version); err != nil || version != archiveFormat {
		return fmt.Errorf("the archive in %s has the format %.40q, and this version reads format %d; nothing was changed\n  Try: a newer shearbond", files, strings.TrimSpace(string(data)), archiveFormat)
	}
	return nil
}

// Create opens the archive in a folder, and starts one if the folder is new or empty.
func Create(ctx context.Context, dir string) (*Archive, error) {
	files := store.Store(dir)
	// The listing comes first, since another process may be starting the archive too.
	entries, _ := os.ReadDir(dir) // none, for a new folder
	empty := !slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() != "tmp" && e.Name() != "README.txt" && e.Name()[0] != '.' })
	if err := checkFormat(files); errors.Is(err, ErrNoArchive) && empty {
		if _, err := os.Stat(files.Path("README.txt")); err != nil {
			_ = files.Write("README.txt", strings.NewReader(readme), "") // the next write fails in the same way
		}
		if err := files.Write(formatName, strings.NewReader(fmt.Sprintf(formatLine, archiveFormat)), ""); err != nil {
			return nil, writeFailed(err)
		}
	}
	return Open(ctx, dir)
}

// Open opens an archive. One of a newer format is refused untouched.
func Open(ctx context.Context, dir string) (*Archive, error) {
	a := &Archive{files: store.Store(dir)}
	if err := checkFormat(a.files); err != nil {
		return nil, err
	}
	_, firstErr := os.Stat(a.files.Path(entryName(1)))
	if _, err := os.Stat(a.files.Path(registerName)); err != nil && firstErr == nil {
		return nil, damagedRegister(errors.New("it is missing"))
	}
	return a, a.openRegister(ctx)
}

// Close closes the register.
func (a *Archive) Close() error { return a.db.Close() }

// ErrRegister is returned when the register is lost or does not match the history.
var ErrRegister = errors.New("the archive's register is damaged")

func damagedRegister(err error) error {
	return fmt.Errorf("%w: %w\n  Try: `shearbond archive rebuild`, which makes it anew from the files", ErrRegister, err)
}

func writeFailed(err error) error {
	return fmt.Errorf("the archive cannot be written to: %w\n  Try: check that the disk has room and that the folder may be written to, and run this again; nothing that was in the archive is lost", err)
}

// Rebuild makes the register anew from the history, and returns how many reports it holds.
func Rebuild(ctx context.Context, dir string) (int, error) {
	a := &Archive{files: store.Store(dir)}
	if err := checkFormat(a.files); err != nil {
		return 0, err
	}
	if err := a.openRegister(ctx); err != nil || a.sound(ctx) != nil {
		if err == nil {
			_ = a.Close() // the file is about to be set aside
		}
		_ = os.Remove(a.files.Path(registerName + "-journal")) // it may not exist
		if err := errors.Join(os.Rename(a.files.Path(registerName), a.files.Path(registerName+".damaged")), a.openRegister(ctx)); err != nil {
			return 0, writeFailed(err)
		}
	}
	defer a.Close()
	count := 0
	err := a.locked(ctx, func(tx *sql.Tx) error {
		last, _ := lastRow(ctx, tx) // a register that cannot say has nothing to settle
		_ = a.settle(last)
		records, faults := a.readHistory()
		if len(faults) > 0 {
			return fmt.Errorf("the history is damaged, so the register was left as it is: %s\n  Try: restore these files from a backup", strings.Join(faults, "; "))
		} else if last.Sequence > len(records) {
			return fmt.Errorf("the register has %d reports, and the history only %d, so it was left as it is\n  Try: restore the history from a backup, or remove the register if it is wrong", last.Sequence, len(records))
		}
		_, err := tx.ExecContext(ctx, "DELETE FROM reports")
		for _, r := range records {
			err = errors.Join(err, insert(ctx, tx, r))
		}
		count = len(records)
		return err
	})
	return count, err
}
