package reduce

import (
	"math"

	"github.com/shearbond/shearbond/slab"
)

const (
	// At or below this share of the peak the slab counts as unloaded.
	restShare = 0.02
	// A pre-load stays below this share of the peak, and is applied this often at most.
	preloadShare = 0.5
	mostPreloads = 3
)

// findLoad sums the load channels, each free of spikes and counting upward.
func (t *test) findLoad(record slab.Record) error {
	movers := record.With(slab.RoleDeflection)
	if len(movers) == 0 {
		movers = record.With(slab.RoleStrain)
	}
	var witnesses []series
	for _, c := range movers {
		witnesses = append(witnesses, c.Values)
	}
	borneOut := movesIn(witnesses...)
	jacks := record.With(slab.RoleLoad)
	for _, c := range jacks {
		s := series(c.Values)
		t.dropSpikes(c, borneOut)
		if s.farthest(0) < 0 {
			s.rebase(0, -1)
			t.findings.Note("channel_reversed", slab.Text("channel", c.Name))
		}
		t.checkAlive(c)
		if t.load == nil {
			t.load = s
			continue
		}
		for i, v := range s {
			t.load[i] += v
		}
	}
	if _, t.peak = t.load.extremes(); t.peak < 0 || t.load[t.peak] <= 0 {
		return ErrNoLoad
	}
	limit := restShare * t.load[t.peak]
	if start := t.load[t.load.valid(0, 1)]; math.Abs(start) > limit {
		t.findings.Warn("load_offset", slab.Amount("found", slab.Force(start)), slab.Amount("required", slab.Force(limit)))
	}
	return nil
}

func (t *test) dropSpikes(c slab.Channel, borneOut witness) {
	found, largest := series(c.Values).spikes(c.Role, borneOut)
	if len(found) == 0 {
		return
	}
	values := []slab.Value{slab.Text("channel", c.Name), slab.Count("count", len(found)), slab.Count("reading", found[0]+1), reading("found", c.Role, largest)}
	if c.Role == slab.RoleLoad || c.Role == slab.RoleSlip {
		t.findings.Warn("spikes", values...)
	} else {
		t.findings.Note("spikes", values...)
	}
}

func reading(name string, role slab.Role, v float64) slab.Value {
	switch role {
	case slab.RoleLoad:
		return slab.Amount(name, slab.Force(v))
	case slab.RoleStrain:
		return slab.Amount(name, slab.Strain(v))
	default:
		return slab.Amount(name, slab.Length(v))
	}
}

// A loading is one rise of the load from rest, and the rest that follows it.
type loading struct {
	top  float64
	rest stretch
}

// findZero sets the reading at which the other channels are zeroed.
func (t *test) findZero() {
	t.zero = t.load.valid(0, 1)
	early := t.earlyLoadings()
	if len(early) > mostPreloads {
		// These are cycles from zero. Only a lighter first one is a pre-load.
		if early[0].top > 0.8*early[1].top {
			return
		}
		early = early[:1]
	}
	if len(early) == 0 {
		return
	}
	preload := early[len(early)-1]
	rest := t.load[preload.rest.first : preload.rest.last+1]
	least, _ := rest.extremes()
	for i, v := range rest { // the last reading before the load rises out of the noise
		if v <= rest[least]+restShare/10*t.load[t.peak] {
			t.zero = preload.rest.first + i
		}
	}
	t.findings.Note("preload", slab.Amount("found", slab.Force(preload.top)), slab.Count("reading", t.zero+1))
}

// earlyLoadings lists the light loadings that were taken off again, up to the
// first that is too heavy or too often reversed to be a pre-load.
func (t *test) earlyLoadings() []loading {
	peak := t.load[t.peak]
	// A load cell may start with an offset, and return to it.
	atRest := restShare*peak + min(max(t.load[t.zero], 0), 0.1*peak)
	var early []loading
	top, rose := 0.0, 0
	for i, v := range t.load[:t.peak] {
		switch {
		case v > preloadShare*peak || len(early) > mostPreloads:
			return early
		case v > atRest+restShare/2*peak:
			if top == 0 {
				rose = i
			}
			top = max(top, v)
		case v <= atRest && top > 0:
			if len(t.load[rose:i].unloadings(cycleShare*peak)) > mostPreloads {
				return early
			}
			early, top = append(early, loading{top, stretch{i, i}}), 0
		case v <= atRest && len(early) > 0:
			early[len(early)-1].rest.last = i
		}
	}
	return early
}

// checkPeak warns where the greatest reading may not be the failure load.
func (t *test) checkPeak() {
	peak := t.load[t.peak]
	found := slab.Amount("found", slab.Force(peak))
	before, after := t.load.valid(t.peak-1, -1), t.load.valid(t.peak+1, 1)
	if t.peak > 0 && before != t.peak-1 || t.peak+1 < len(t.load) && after != t.peak+1 {
		t.findings.Warn("peak_beside_gap", found)
	}
	if len(t.load) < denseReadings {
		return
	}
	if least, _ := t.load[t.peak:].extremes(); t.load[t.peak+least] > (1-restShare)*peak {
		t.findings.Warn("no_fall_after_peak", found)
	}
	// A burst of a few readings is no spike by the rule, but deserves a look.
	const burst = 5
	if t.peak >= 3*burst && t.peak+burst < len(t.load) {
		lead := t.load[t.peak-burst]
		rise := peak - max(lead, t.load[t.peak+burst])
		if rise > 0.03*peak && rise > 3*burst*t.load.usualStep(t.peak-burst) {
			t.findings.Warn("peak_isolated", found, slab.Amount("around", slab.Force(peak-rise)))
		}
	}
}
