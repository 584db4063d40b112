package reduce

import (
	"math"

	"github.com/shearbond/shearbond/slab"
)

// clearStrain is well above the noise of a strain gauge, in µε.
const clearStrain = 25

// pointAt returns the state at a position, and keeps its readings for the curve.
func (t *test) pointAt(position float64) Point {
	t.marked = append(t.marked, int(position), int(math.Ceil(position)))
	return Point{
		Time:       slab.Duration(t.time.at(position)),
		Load:       slab.Force(t.load.at(position)),
		Deflection: slab.Length(t.deflection.at(position)),
		Slip:       slab.Length(t.slipAt(position)),
		Strain:     slab.Strain(t.topStrain.at(position)),
	}
}

func (t *test) slipAt(position float64) float64 {
	greatest := math.NaN()
	for _, c := range t.slips {
		if v := series(c.Values).at(position); v > greatest || math.IsNaN(greatest) {
			greatest = v
		}
	}
	return greatest
}

// deflectionLoads returns the state at L/50 if the peak lies past it
// (EN 1994-1-1 9.7.3(3)), and the state at L/250.
func (t *test) deflectionLoads(span slab.Length) (capped, service *Point) {
	if t.deflection == nil {
		t.findings.Warn("no_deflection")
		return nil, nil
	}
	limit := float64(span) / 50
	atPeak := t.deflection.at(float64(t.peak))
	if at, ok := t.deflection.crossing(limit, t.zero); ok && at.position < float64(t.peak) && !(atPeak <= limit) {
		capped = t.loadAt(at)
		if capped == nil {
			t.findings.Warn("deflection_lost")
		}
	} else if math.IsNaN(atPeak) {
		t.findings.Warn("deflection_lost")
	}
	if at, ok := t.deflection.crossing(float64(span)/250, t.zero); ok {
		service = t.loadAt(at)
	}
	return capped, service
}

func (t *test) loadAt(at crossing) *Point {
	t.checkBridged(at)
	if point := t.pointAt(at.position); point.Load > 0 {
		return &point
	}
	return nil
}

// checkBridged warns of a load that was interpolated across a gap in which it changed much.
func (t *test) checkBridged(at crossing) {
	from, to := t.load.at(float64(at.between.first)), t.load.at(float64(at.between.last))
	if at.between.last-at.between.first > 1 && math.Abs(to-from) > restShare*t.load[t.peak] {
		t.findings.Warn("read_across_gap", slab.Amount("from", slab.Force(from)), slab.Amount("to", slab.Force(to)))
	}
}

func (t *test) slipLoads() (first, service *Point) {
	if len(t.slips) == 0 {
		t.findings.Warn("no_slip_channel")
		return nil, nil
	}
	if len(t.slips) == 1 {
		t.findings.Warn("one_slip_channel", slab.Text("channel", t.slips[0].Name))
	}
	first, moment := t.greatestBeforeSlip(FirstSlip)
	for _, c := range t.slips {
		if series(c.Values).valid(int(moment), 1) < 0 {
			t.findings.Warn("slip_lost", slab.Text("channel", c.Name))
		}
	}
	if first == nil {
		t.findings.Warn("no_slip", slab.Amount("required", FirstSlip))
		return nil, nil
	}
	service, _ = t.greatestBeforeSlip(ServiceSlip)
	return first, service
}

// greatestBeforeSlip returns the greatest load carried until either end
// reaches the slip, and that moment; without such slip, nil and the peak. The
// load often drops as slip starts, and a reading on the drop would call a
// brittle slab ductile.
func (t *test) greatestBeforeSlip(slip slab.Length) (*Point, float64) {
	first, end := crossing{position: math.Inf(1)}, len(t.load)
	for _, c := range t.slips {
		if at, ok := series(c.Values).crossing(float64(slip), t.zero); ok && at.position < first.position {
			first, end = at, int(at.position)+1
		}
	}
	if math.IsInf(first.position, 1) {
		return nil, float64(t.peak)
	}
	t.checkBridged(first)
	point := t.pointAt(first.position)
	if _, top := t.load[:end].extremes(); top >= 0 && !(t.load[top] < float64(point.Load)) {
		if point = t.pointAt(float64(top)); slip == FirstSlip && top != t.peak {
			t.checkBurst(top)
		}
	}
	return &point, first.position
}

// secondAxis finds where the top of the sheet turns from tension to
// compression, the sign of a second neutral axis (Calixto et al. 2009).
func (t *test) secondAxis() *Point {
	stretched := -1 // the last reading in tension, once clearly so
	for i := t.zero; i < len(t.topStrain); i++ {
		switch v := t.topStrain[i]; {
		case v > clearStrain || v >= 0 && stretched >= 0:
			stretched = i
		case v < -clearStrain && stretched >= 0:
			next := t.topStrain.valid(stretched+1, 1)
			from, to := t.topStrain[stretched], t.topStrain[next]
			point := t.pointAt(float64(stretched) + float64(next-stretched)*from/(from-to))
			if !(float64(point.Load) > restShare*t.load[t.peak]) { // left over from unloading
				stretched = -1
				continue
			}
			t.findings.Note("second_neutral_axis", slab.Amount("found", point.Load))
			return &point
		}
	}
	return nil
}
