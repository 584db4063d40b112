package archive

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
)

// Restore writes a report, as report.pdf, and its inputs into a folder, and
// returns the path in it of the campaign or design file. It overwrites nothing,
// and no path in the report leads out of the folder.
func (a *Archive) Restore(entry Entry, into *os.Root) (string, error) {
	names, hashes := append(placeInputs(entry.Inputs), "report.pdf"), []string{}
	for _, in := range entry.Inputs {
		hashes = append(hashes, in.SHA256)
	}
	hashes = append(hashes, entry.PDF)
	for i, name := range names {
		if err := a.restoreFile(into, name, hashes[i]); err != nil {
			for _, written := range names[:i] {
				_ = into.Remove(written) // the first error is the one to report
			}
			if errors.Is(err, fs.ErrExist) {
				return "", fmt.Errorf("%s exists already in %s\n  Try: a new or empty folder", name, into.Name())
			}
			return "", fmt.Errorf("%s cannot be restored: %w", name, err)
		}
	}
	return names[0], nil
}

// placeInputs keeps the inputs where the first of them expects the others, and
// puts that one deep enough for any that lie above it.
func placeInputs(inputs []Input) []string {
	names, depth := make([]string, len(inputs)), 0
	for i, in := range inputs {
		names[i] = path.Clean(strings.TrimLeft(strings.NewReplacer(`\`, "/", ":", "").Replace(in.Path), "/"))
		depth = max(depth, strings.Count("/"+names[i]+"/", "/.."))
	}
	for i, name := range names {
		names[i] = path.Join(strings.Repeat("campaign/", depth), name)
	}
	return names
}

func (a *Archive) restoreFile(into *os.Root, name, hash string) error {
	if err := into.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := into.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if err = errors.Join(a.Copy(f, hash), f.Close()); err != nil {
		_ = into.Remove(name)
	}
	return err
}
