package pipeline

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/archive"
	"github.com/shearbond/shearbond/ingest"
	"github.com/shearbond/shearbond/slab"
)

// A Difference is a value of a signed document that a new run does not give.
type Difference struct {
	Key        string          `json:"key"`
	Signed     json.RawMessage `json:"signed"`
	Recomputed json.RawMessage `json:"recomputed"`
}

// findData opens an input in a folder of data: under its path, or else under the longest ending of it.
func findData(data ingest.Opener, name string) (f ingest.File, err error) {
	err = fs.ErrNotExist
	for parts := strings.Split(name, "/"); data != nil && err != nil && len(parts) > 0; parts = parts[1:] {
		f, err = data(strings.Join(parts, "/"))
	}
	return f, err
}

// Supplier gives an archive the inputs in a folder of data. It is nil without one.
func Supplier(data ingest.Opener) func(archive.Input) (io.ReadCloser, error) {
	if data == nil {
		return nil
	}
	return func(in archive.Input) (io.ReadCloser, error) {
		f, err := findData(data, in.Path)
		return struct {
			io.Reader
			io.Closer
		}{io.NewSectionReader(f, 0, f.Size), f}, err
	}
}

// Recompute runs a document's inputs again: those in data, which may be nil,
// and else those that it carries. Nothing is unpacked to disk.
func Recompute(ctx context.Context, d *archive.Document, data ingest.Opener) ([]Difference, error) {
	open := func(name string) (ingest.File, error) {
		if f, err := findData(data, name); err == nil {
			return f, nil
		}
		for _, in := range d.Inputs {
			if content, ok := d.Attached(in); ok && in.Path == name {
				return InMemory(content), nil
			}
		}
		return ingest.File{}, errors.New("it is neither attached to the PDF nor in a folder named with --data")
	}
	var again Document
	var err error
	if name := d.Inputs[0].Path; d.Kind == "campaign" {
		again, err = Evaluate(ctx, open, name, Options{Standard: slab.Standard(d.Standard)})
	} else {
		again, err = redesign(open, name, d.Kind)
	}
	if err != nil {
		return nil, err
	}
	results, err := again.JSON()
	return differences("", d.Results, results), err
}

type jsonKey string

// Wording may change from one version to the next; these texts are results.
var (
	notCompared   = []jsonKey{"format", "findings", "report"}
	textsCompared = []string{".sha256", ".ductility", ".use", ".route", ".status", ".governs", ".id"}
)

// differences compares all that the signed JSON holds. Keys that a later version added do not count.
func differences(key string, signed, again json.RawMessage) (found []Difference) {
	var objects [2]map[jsonKey]json.RawMessage
	var lists [2][]json.RawMessage
	var numbers [2]float64
	null := json.RawMessage("null")
	if again == nil {
		again = null
	}
	switch kinds := string(signed[0]) + string(again[0]); {
	case kinds == "{{" && errors.Join(json.Unmarshal(signed, &objects[0]), json.Unmarshal(again, &objects[1])) == nil:
		for _, k := range slices.Sorted(maps.Keys(objects[0])) {
			if !slices.Contains(notCompared, k) {
				found = append(found, differences(key+"."+string(k), objects[0][k], objects[1][k])...)
			}
		}
		return found
	case kinds == "[[" && errors.Join(json.Unmarshal(signed, &lists[0]), json.Unmarshal(again, &lists[1])) == nil:
		for i := range max(len(lists[0]), len(lists[1])) {
			pair := [2]json.RawMessage{null, null}
			for side, list := range lists {
				if i < len(list) {
					pair[side] = list[i]
				}
			}
			var named struct{ ID, Path string }
			_ = json.Unmarshal(pair[0], &named) // an item without a name goes by its place
			found = append(found, differences(fmt.Sprintf("%s[%s]", key, cmp.Or(named.ID, named.Path, fmt.Sprint(i))), pair[0], pair[1])...)
		}
		return found
	case kinds == `""` && !slices.ContainsFunc(textsCompared, func(suffix string) bool { return strings.HasSuffix(key, suffix) }), bytes.Equal(signed, again):
		return nil
	case !strings.Contains(kinds, "n") && errors.Join(json.Unmarshal(signed, &numbers[0]), json.Unmarshal(again, &numbers[1])) == nil:
		if math.Abs(numbers[0]-numbers[1]) <= 1e-9*math.Abs(numbers[0])+1e-12 { // processors round differently
			return nil
		}
	}
	brief := func(value json.RawMessage) json.RawMessage {
		if value[0] == '{' || value[0] == '[' {
			return json.RawMessage(`"present"`)
		}
		return value
	}
	return []Difference{{strings.TrimPrefix(key, "."), brief(signed), brief(again)}}
}

// Archive adds a report to the archive in a folder, which it starts only for a report that verifies.
func Archive(ctx context.Context, dir string, s archive.Submission) (entry archive.Entry, added bool, err error) {
	a, err := archive.Open(ctx, dir)
	if errors.Is(err, archive.ErrNoArchive) {
		if err = s.Check(); err == nil {
			a, err = archive.Create(ctx, dir)
		}
	}
	if err != nil {
		return entry, false, err
	}
	defer a.Close()
	return a.Add(ctx, s)
}
