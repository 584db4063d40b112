package ingest

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // for image.Decode
	_ "image/png"
	"regexp"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/yamldoc"
	"github.com/shearbond/shearbond/slab"
)

// Limits on a logo or a photograph.
const (
	maxImageSize   = 32 << 20
	maxImagePixels = 64_000_000
)

// readParticulars reads the report section of the file from.
func (in *inputs) readParticulars(from string, n *yamldoc.Node, languages []string) slab.Particulars {
	party := func(key string) slab.Party {
		return slab.Party{Name: n.Key(key).Key("name").Text(), Address: n.Key(key).Key("address").Text()}
	}
	p := slab.Particulars{
		Number: n.Key("number").Text(), Revision: n.Key("revision").Text(),
		Replaces: n.Key("replaces").Text(), ChangeReason: n.Key("change_reason").Text(),
		Laboratory: party("laboratory"), Client: party("client"),
		PlaceOfTest: n.Key("place_of_test").Text(), Method: n.Key("method").Text(),
		Items: n.Key("items").Text(), ItemCondition: n.Key("item_condition").Text(),
		Sampling: n.Key("sampling").Text(), Conditions: n.Key("conditions").Text(),
		Received: readDates(n.Key("received")), Tested: readDates(n.Key("tested")), Issued: readDates(n.Key("issued")),
		Deviations: n.Key("deviations").Text(), ClientData: n.Key("client_data").Text(),
		DecisionRule: n.Key("decision_rule").Text(), Uncertainty: n.Key("uncertainty").Text(),
		AuthorisedBy: n.Key("authorised_by").Text(),
		Logo:         in.readImage(from, n.Key("logo")),
		Style:        readStyle(n, languages),
	}
	if strings.Contains(p.Issued, dateRange) {
		n.Key("issued").Fail("a report is issued on one day", "give one date")
	}
	if p.Issued != "" && p.Tested != "" && p.Issued < p.Tested[len(p.Tested)-len("2006-01-02"):] {
		n.Key("issued").Fail("the report is issued before the last test", "correct one of the dates")
	}
	for _, item := range n.Key("equipment").Items() {
		p.Equipment = append(p.Equipment, slab.Equipment{
			Name: item.Key("name").Require("Load cell").Text(), ID: item.Key("id").Text(), Calibration: item.Key("calibration").Text(),
		})
	}
	for _, item := range n.Key("photographs").Items() {
		file, caption, specimen := item, "", ""
		if item.HasKeys() {
			file, caption, specimen = item.Key("file").Require("photos/S1.jpg"), item.Key("caption").Text(), item.Key("specimen").Text()
		}
		if photo := in.readImage(from, file); photo != nil {
			photo.Caption, photo.Specimen = caption, specimen
			p.Photographs = append(p.Photographs, *photo)
		}
	}
	return p
}

func readStyle(n *yamldoc.Node, languages []string) slab.Style {
	style := slab.Style{Language: n.Key("language").Text(), Units: word(n.Key("units"), slab.SI, slab.US), Paper: word(n.Key("paper"), slab.A4, slab.Letter)}
	if len(languages) > 0 {
		style.Language = word(n.Key("language"), languages...)
	}
	return style
}

const dateRange = " – "

var rangeWord = regexp.MustCompile(`\s+(?:to|a|–|—|-)\s+`)

// readDates reads a date, or a first and a last date.
func readDates(n *yamldoc.Node) string {
	var dates []string
	for _, item := range n.Items() {
		for _, text := range rangeWord.Split(item.Text(), -1) {
			date, wrong := parseDate(text)
			if wrong != nil {
				n.Fail(wrong.cause, wrong.try)
				return ""
			}
			dates = append(dates, date)
		}
	}
	return spanOfDates(dates)
}

func spanOfDates(dates []string) string {
	if len(dates) == 0 {
		return ""
	}
	return strings.Join(slices.Compact([]string{slices.Min(dates), slices.Max(dates)}), dateRange)
}

// fillTestDates takes the dates of test from the table, if every specimen has one.
func fillTestDates(c *slab.Campaign) {
	var dates []string
	for _, s := range c.Specimens {
		if date, wrong := parseDate(s.Date); wrong == nil {
			dates = append(dates, date)
		}
	}
	if c.Report.Tested == "" && len(dates) == len(c.Specimens) {
		c.Report.Tested = spanOfDates(dates)
	}
}

func (in *inputs) readImage(from string, n *yamldoc.Node) *slab.Image {
	if n.Text() == "" {
		return nil
	}
	name := resolve(from, n.Verbatim())
	data, err := in.read(name, slab.ImageFile, maxImageSize)
	if problems := located(err, name, ""); len(problems) > 0 {
		n.Fail(name+": "+problems[0].Cause, problems[0].Try)
		return nil
	}
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	switch {
	case err != nil || format != "png" && format != "jpeg" || size.Width*size.Height == 0:
		n.Fail(name+" is not a PNG or JPEG picture", "save it in one of these formats")
	case size.Width*size.Height > maxImagePixels:
		n.Fail(fmt.Sprintf("%s has more than %d megapixels, which is the limit", name, maxImagePixels/1_000_000), "save a smaller copy")
	default:
		return &slab.Image{Path: name, Data: data}
	}
	return nil
}
