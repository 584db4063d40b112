// Dist builds the release archives, with their checksums and the licences of
// all that is compiled in, into the folder dist.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

func main() {
	version := flag.String("version", "devel", "the version to build")
	flag.Parse()
	if err := errors.Join(os.RemoveAll("dist"), os.Mkdir("dist", 0o777)); err != nil {
		log.Fatal(err)
	}
	var sums bytes.Buffer
	for _, target := range []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"} {
		system, arch, _ := strings.Cut(target, "/")
		name, data, err := build(*version, system, arch)
		if err == nil {
			err = os.WriteFile(filepath.Join("dist", name), data, 0o666)
		}
		if err != nil {
			log.Fatalf("%s: %v", target, err)
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join("dist", name))
	}
	if err := os.WriteFile(filepath.Join("dist", "SHA256SUMS"), sums.Bytes(), 0o666); err != nil {
		log.Fatal(err)
	}
}

func build(version, system, arch string) (name string, archive []byte, err error) {
	stage, err := os.MkdirTemp("", "shearbond-dist")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(stage)
	name = fmt.Sprintf("shearbond-%s-%s-%s", version, system, arch)
	folder := filepath.Join(stage, name)
	run := func(args ...string) (string, error) {
		cmd := exec.Command("go", args...)
		cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch), os.Stderr
		out, err := cmd.Output()
		return string(out), err
	}
	_, buildErr := run("build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", folder+string(filepath.Separator), "./cmd/shearbond")
	modules, listErr := run("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}}\t{{.Dir}}{{end}}{{end}}", "./cmd/shearbond")
	goRoot, envErr := run("env", "GOROOT")
	notices, licenceErr := licences(modules + "Go\t" + goRoot)
	readme, readErr := os.ReadFile("README.md")
	if err := errors.Join(buildErr, listErr, envErr, licenceErr, readErr, os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")),
		os.WriteFile(filepath.Join(folder, "README.md"), readme, 0o666), os.WriteFile(filepath.Join(folder, "THIRD-PARTY-LICENCES.txt"), notices, 0o666)); err != nil {
		return "", nil, err
	}
	var out bytes.Buffer
	if system == "windows" {
		w := zip.NewWriter(&out)
		err = errors.Join(w.AddFS(os.DirFS(stage)), w.Close())
		return name + ".zip", out.Bytes(), err
	}
	packed := gzip.NewWriter(&out)
	w := tar.NewWriter(packed)
	err = errors.Join(w.AddFS(os.DirFS(stage)), w.Close(), packed.Close())
	return name + ".tar.gz", out.Bytes(), err
}

var licenceName = regexp.MustCompile(`(?i)^(.*licen[cs]e[^.]*|copying|notice|patents)(\.(md|txt))?$`)

// licences joins the licence files of modules, given as lines of a name, a tab and a folder.
func licences(modules string) ([]byte, error) {
	lines := strings.Split(modules, "\n")
	slices.Sort(lines)
	var all bytes.Buffer
	for _, line := range slices.Compact(lines) {
		module, dir, ok := strings.Cut(line, "\t")
		if !ok {
			continue
		}
		entries, err := os.ReadDir(dir)
		entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool { return e.IsDir() || !licenceName.MatchString(e.Name()) })
		if err != nil || len(entries) == 0 {
			return nil, errors.Join(fmt.Errorf("no licence was found for %s", module), err)
		}
		for _, entry := range entries {
			text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&all, "===== %s: %s =====\n\n%s\n\n", module, entry.Name(), text)
		}
	}
	return all.Bytes(), nil
}
