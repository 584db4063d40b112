package pdffile

import (
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// A Signature is the signature that one revision added.
type Signature struct {
	Claimed  time.Time // by the signer's clock
	Contents []byte    // the CMS, with padding
	Signed   [2][]byte // all of the revision but the contents
	Err      error     // if it does not cover just that
}

func (f *File) fields() types.Array { return f.array(f.dict(f.trailer["Root"], "AcroForm")["Fields"]) }

// newField returns the field that this revision added last, if it is a signature.
func (f *File) newField() types.Object {
	fields := f.fields()
	if len(fields) == 0 {
		return nil
	}
	last := fields[len(fields)-1]
	if f.dict(last)["FT"] != types.Name("Sig") || f.dict(last, "V") == nil || f.Previous != nil && f.Previous.offsets[objectNumber(last)] > 0 {
		return nil
	}
	return last
}

// Signature returns the signature that this revision added, or nil.
func (f *File) Signature() *Signature {
	field := f.newField()
	if field == nil {
		return nil
	}
	value, s := f.dict(field, "V"), &Signature{Err: errors.New("the signature does not cover the whole of its revision")}
	s.Claimed, _ = types.DateTime(f.text(value["M"]), true)
	var bounds []int
	for _, o := range f.array(value["ByteRange"]) {
		n, _ := o.(types.Integer)
		bounds = append(bounds, int(n))
	}
	if len(bounds) != 4 || bounds[0] != 0 || bounds[1] < 0 || bounds[2] < bounds[1]+2 || bounds[2] > len(f.Data) || bounds[3] != len(f.Data)-bounds[2] {
		return s
	}
	// What is left out must be the contents, and nothing else.
	gap := f.Data[bounds[1]:bounds[2]]
	contents, err := hex.DecodeString(string(gap[1 : len(gap)-1]))
	stated, _ := value["Contents"].(types.HexLiteral)
	if inDict, _ := stated.Bytes(); err == nil && gap[0] == '<' && gap[len(gap)-1] == '>' && slices.Equal(contents, inDict) {
		s.Contents, s.Signed, s.Err = contents, [2][]byte{f.Data[:bounds[1]], f.Data[bounds[2]:]}, nil
	}
	return s
}

func show(o types.Object) string {
	if o == nil {
		return "null"
	}
	return o.PDFString()
}

// sameBut reports whether two dictionaries are equal but for some keys.
func sameBut(a, b types.Dict, keys ...string) bool {
	a, b = maps.Clone(a), maps.Clone(b)
	for _, key := range keys {
		delete(a, key)
		delete(b, key)
	}
	return a != nil && b != nil && a.PDFString() == b.PDFString()
}

// OnlySigns checks that a revision does nothing but add one signature, which
// is invisible or stands in the next place that the report keeps for one.
func (f *File) OnlySigns() error {
	old, field := f.Previous, f.newField()
	if field == nil {
		return errors.New("it adds no signature")
	}
	appended := func(now, before types.Object) bool {
		return f.array(now).PDFString() == append(slices.Clone(old.array(before)), field).PDFString()
	}
	root, widget := f.trailer["Root"], f.dict(field)
	form, oldForm, page := f.dict(root, "AcroForm"), old.dict(root, "AcroForm"), widget["P"]
	if oldForm == nil {
		oldForm = types.Dict{}
	}
	if !sameBut(f.trailer, old.trailer, "Size", "Prev", "ID") || !sameBut(f.catalog(), old.catalog(), "AcroForm") ||
		!sameBut(form, oldForm, "Fields", "SigFlags", "DA", "DR") || !appended(form["Fields"], oldForm["Fields"]) {
		return errors.New("it changes the document's catalog")
	}
	if old.dict(page)["Type"] != types.Name("Page") || !sameBut(f.dict(page), old.dict(page), "Annots") || !appended(f.dict(page)["Annots"], old.dict(page)["Annots"]) {
		return errors.New("it changes a page")
	}
	allowed := []int{objectNumber(root), objectNumber(page), objectNumber(old.catalog()["AcroForm"]), objectNumber(oldForm["Fields"]), objectNumber(old.dict(page)["Annots"])}
	for _, n := range f.written {
		if old.offsets[n] > 0 && !slices.Contains(allowed, n) {
			return fmt.Errorf("it changes object %d of the document", n)
		}
	}
	box := f.box(f.array(widget["Rect"]))
	if widget["Subtype"] != types.Name("Widget") || widget["A"] != nil || widget["AA"] != nil || widget["Kids"] != nil {
		return errors.New("it adds more than a signature")
	}
	if free := old.nextPlace(); (box[2]-box[0])*(box[3]-box[1]) != 0 && (show(free.page) != show(page) || !free.holds(box)) {
		return errors.New("its signature is drawn over the report, not in a place kept for one")
	}
	return nil
}

// A place is where a signature may show: left, bottom, right and top.
type place struct {
	page types.Object
	box  [4]float64
}

func (p place) holds(box [4]float64) bool {
	return min(box[0], box[2]) >= p.box[0]-1 && min(box[1], box[3]) >= p.box[1]-1 && max(box[0], box[2]) <= p.box[2]+1 && max(box[1], box[3]) <= p.box[3]+1
}

func (f *File) box(corners types.Array) (box [4]float64) {
	for i, o := range corners[:min(len(corners), 4)] {
		switch n := f.resolve(o).(type) {
		case types.Integer:
			box[i] = float64(n)
		case types.Float:
			box[i] = float64(n)
		}
	}
	return box
}

// nextPlace returns the first place that is free, and an empty one after the last.
func (f *File) nextPlace() (free place) {
	for _, kept := range f.array(f.catalog()["XXSignaturePlaces"]) {
		entry := f.array(kept)
		if len(entry) != 5 {
			continue
		}
		free = place{entry[0], f.box(entry[1:])}
		if !slices.ContainsFunc(f.fields(), func(field types.Object) bool { return free.holds(f.box(f.array(f.dict(field)["Rect"]))) }) {
			return free
		}
	}
	return place{page: free.page}
}
