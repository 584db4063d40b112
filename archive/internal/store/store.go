// Package store keeps the plain files of an archive. Each is written whole
// and flushed before it takes its name, and is never changed afterwards.
package store

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"time"
)

// A Store is an archive's folder.
type Store string

// ErrDiffers is returned for content that does not have the hash that it should.
var ErrDiffers = errors.New("its content does not match its SHA-256")

var hashForm = regexp.MustCompile(`^[0-9a-f]{64}$`)

// Path returns the path of a file of the archive.
func (s Store) Path(name string) string { return filepath.Join(string(s), filepath.FromSlash(name)) }

// Name returns the name of the file with a hash.
func Name(hash string) string {
	if !hashForm.MatchString(hash) {
		return "files/invalid"
	}
	return "files/" + hash[:2] + "/" + hash
}

// Write makes a file. If hash is not empty, the content must have it.
func (s Store) Write(name string, content io.Reader, hash string) error {
	if err := errors.Join(os.MkdirAll(s.Path("tmp"), 0o777), os.MkdirAll(filepath.Dir(s.Path(name)), 0o777)); err != nil {
		return err
	}
	staged := s.Path("tmp/" + rand.Text())
	f, err := os.OpenFile(staged, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	defer os.Remove(staged)
	if err = errors.Join(copyChecked(f, content, hash), f.Sync(), f.Close()); err != nil {
		return err
	}
	return s.Rename(staged, s.Path(name))
}

// Rename moves a file, and flushes the folders that now lead to it.
func (s Store) Rename(from, to string) error {
	if err := os.Rename(from, to); err != nil || runtime.GOOS == "windows" { // which cannot flush a folder
		return err
	}
	for dir := filepath.Dir(to); ; dir = filepath.Dir(dir) {
		folder, err := os.Open(dir)
		if err != nil {
			return err
		}
		if err := errors.Join(folder.Sync(), folder.Close()); err != nil || dir == filepath.Clean(string(s)) || dir == filepath.Dir(dir) {
			return err
		}
	}
}

func copyChecked(to io.Writer, from io.Reader, hash string) error {
	sum := sha256.New()
	if _, err := io.Copy(io.MultiWriter(to, sum), from); err != nil {
		return err
	}
	if hash != "" && hex.EncodeToString(sum.Sum(nil)) != hash {
		return ErrDiffers
	}
	return nil
}

// Read copies the file with a hash, and then reports if it is not intact.
func (s Store) Read(hash string, to io.Writer) error {
	f, err := os.Open(s.Path(Name(hash)))
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s is missing", Name(hash))
	} else if err != nil {
		return err
	}
	defer f.Close()
	if err := copyChecked(to, f, hash); err != nil {
		return fmt.Errorf("%s: %w", Name(hash), err)
	}
	return nil
}

// Hashes lists the names in the folder of files.
func (s Store) Hashes() []string {
	names, _ := fs.Glob(os.DirFS(string(s)), "files/??/"+hashPattern) // the pattern is valid
	for i, name := range names {
		names[i] = filepath.Base(name)
	}
	return names
}

const hashPattern = "[0-9a-f]*"

// Sweep removes what interrupted writes left behind more than a day ago.
func (s Store) Sweep() {
	entries, _ := os.ReadDir(s.Path("tmp")) // none, if there is no such folder
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > 24*time.Hour {
			_ = os.Remove(s.Path("tmp/" + entry.Name()))
		}
	}
}
