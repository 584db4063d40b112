package pdffile

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// A Signing is what a new signature says of itself.
type Signing struct {
	Name  string
	Time  time.Time
	Lines []string // of its visible block; the first is bold
	Room  int      // for the CMS, in bytes
}

const rangePlaceholder = "[0 0000000000 0000000000 0000000000]"

// Sign appends a revision with a PAdES signature, which sign makes from the
// SHA-256 of the signed bytes.
func (f *File) Sign(s Signing, sign func(digest []byte) ([]byte, error)) ([]byte, error) {
	at := f.nextPlace()
	size, _ := f.trailer["Size"].(types.Integer)
	if f.dict(at.page) == nil || int(size) <= slices.Max(slices.Collect(maps.Keys(f.offsets))) {
		return nil, errors.New("it keeps no place for a signature")
	}
	out := bytes.NewBuffer(slices.Clip(f.Data))
	if !bytes.HasSuffix(f.Data, []byte("\n")) {
		out.WriteByte('\n')
	}
	offsets := map[int]int{}
	put := func(n int, body string) {
		offsets[n] = out.Len()
		fmt.Fprintf(out, "%d 0 obj\n%s\nendobj\n", n, body)
	}
	value, widget, look := int(size), int(size)+1, int(size)+2
	field := *types.NewIndirectRef(widget, 0)
	var name strings.Builder
	for _, unit := range utf16.Encode([]rune(s.Name)) {
		fmt.Fprintf(&name, "%04X", unit)
	}
	put(value, fmt.Sprintf("<</Type /Sig /Filter /Adobe.PPKLite /SubFilter /ETSI.CAdES.detached /ByteRange %s /Contents <%s> /M (D:%sZ) /Name <FEFF%s>>>",
		rangePlaceholder, strings.Repeat("00", s.Room), s.Time.UTC().Format("20060102150405"), name.String()))
	put(widget, fmt.Sprintf("<</Type /Annot /Subtype /Widget /FT /Sig /T (Signature%d) /V %d 0 R /F 132 /P %s /Rect %.2f /AP <</N %d 0 R>>>>",
		len(f.fields())+1, value, show(at.page), at.box, look))
	width, height := at.box[2]-at.box[0], at.box[3]-at.box[1]
	drawing := appearance(s.Lines, width, height)
	put(look, fmt.Sprintf("<</Type /XObject /Subtype /Form /BBox [0 0 %.2f %.2f] /Resources <<>> /Length %d>>\nstream\n%s\nendstream", width, height, len(drawing), drawing))

	page, catalog, form := maps.Clone(f.dict(at.page)), maps.Clone(f.catalog()), types.Dict{}
	maps.Copy(form, f.dict(catalog["AcroForm"]))
	page["Annots"] = append(slices.Clone(f.array(page["Annots"])), field)
	form["Fields"], form["SigFlags"], catalog["AcroForm"] = append(slices.Clone(f.fields()), field), types.Integer(3), form
	put(objectNumber(at.page), page.PDFString())
	put(objectNumber(f.trailer["Root"]), catalog.PDFString())
	f.finishUpdate(out, offsets, look+1)

	data := out.Bytes()
	rangeAt := offsets[value] + bytes.Index(data[offsets[value]:], []byte(rangePlaceholder))
	from := rangeAt + len(rangePlaceholder+" /Contents ")
	to := from + 2*s.Room + 2
	copy(data[rangeAt:], fmt.Sprintf("%-*s", len(rangePlaceholder), fmt.Sprintf("[0 %d %d %d]", from, to, len(data)-to)))
	digest := sha256.New()
	digest.Write(data[:from])
	digest.Write(data[to:])
	signature, err := sign(digest.Sum(nil))
	if err != nil {
		return nil, err
	} else if len(signature) > s.Room {
		return nil, fmt.Errorf("the signature takes %d bytes, and %d were set aside", len(signature), s.Room)
	}
	hex.Encode(data[from+1:], signature)
	return data, nil
}

func (f *File) finishUpdate(out *bytes.Buffer, offsets map[int]int, size int) {
	table, trailer := out.Len(), maps.Clone(f.trailer)
	if ids := f.array(trailer["ID"]); len(ids) == 2 {
		changed := sha256.Sum256(out.Bytes()[len(f.Data):])
		trailer["ID"] = types.Array{ids[0], types.NewHexLiteral(changed[:16])}
	}
	trailer["Size"], trailer["Prev"] = types.Integer(size), types.Integer(f.table)
	out.WriteString("xref\n")
	for _, n := range slices.Sorted(maps.Keys(offsets)) {
		fmt.Fprintf(out, "%d 1\n%010d 00000 n \n", n, offsets[n])
	}
	fmt.Fprintf(out, "trailer\n%s\nstartxref\n%d\n%%%%EOF\n", trailer.PDFString(), table)
}
