// Package safefile writes files whole or not at all.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
)

// A File is a name with slashes, and its content.
type File struct {
	Name string
	Data []byte
}

// In opens a folder, which it makes if need be, for the time of one call.
func In(dir string, use func(*os.Root) error) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return fmt.Errorf("cannot make the folder: %w", err)
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	return errors.Join(use(root), root.Close())
}

// Replace writes every file in full before the first takes its name, so a
// failure leaves the old ones as they were.
func Replace(root *os.Root, files ...File) (err error) {
	var staged []string
	defer func() {
		for _, name := range staged {
			_ = root.Remove(name) // it is gone already if all went well
		}
	}()
	for _, f := range files {
		mode := fs.FileMode(0o666)
		if info, err := root.Stat(f.Name); err == nil && info.IsDir() {
			return fmt.Errorf("cannot write %s: a folder has that name", f.Name)
		} else if err == nil {
			mode = info.Mode().Perm()
		}
		staged = append(staged, path.Join(path.Dir(f.Name), "."+rand.Text()+".tmp"))
		if err := write(root, staged[len(staged)-1], f.Data, mode); err != nil {
			return failed(root, f.Name, err)
		}
	}
	for i, f := range files {
		if err := root.Rename(staged[i], f.Name); err != nil {
			return failed(root, f.Name, err)
		}
	}
	return nil
}

// Create writes new files, and none of them if one exists already.
func Create(root *os.Root, mode fs.FileMode, files ...File) error {
	for _, f := range files {
		if _, err := root.Lstat(f.Name); err == nil {
			return failed(root, f.Name, fs.ErrExist)
		}
	}
	for i, f := range files {
		if err := write(root, f.Name, f.Data, mode); err != nil {
			for _, written := range files[:i] {
				_ = root.Remove(written.Name) // the first error is the one to report
			}
			return failed(root, f.Name, err)
		}
	}
	return nil
}

func write(root *os.Root, name string, data []byte, mode fs.FileMode) error {
	if err := root.MkdirAll(path.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err != nil {
		_ = root.Remove(name)
	}
	return err
}

func failed(root *os.Root, name string, err error) error {
	try := "check that the disk has room, that the folder may be written to, and that no program holds the file open"
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if errors.Is(err, fs.ErrExist) {
		try = "another folder or name; nothing was overwritten"
	}
	return fmt.Errorf("cannot write %s: %w\n  Try: %s", path.Join(root.Name(), name), err, try)
}
