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
	t.loadWitness = movesIn(witnesses...)
	jacks := record.With(slab.RoleLoad)
	for _, c := range jacks {
		s := series(c.Values)
		t.dropSpikes(c, t.loadWitness, s.overshoots(witnesses))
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

func (t *test) dropSpikes(c slab.Channel, borneOut, overshoots witness) {
	found, largest := series(c.Values).spikes(c.Role, borneOut, overshoots)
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
	if least, most := slab.Force(1e3), slab.Force(2e6); peak < float64(least) || peak > float64(most) {
		t.findings.Warn("implausible", slab.Text("key", "load"), found, slab.Amount("least", least), slab.Amount("greatest", most))
	}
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
	t.checkBurst(t.peak)
}

// checkUnloadings warns of a full unloading before the peak that was taken
// neither as a pre-load nor as a cycle.
func (t *test) checkUnloadings(falls []stretch, cyclic stretch) {
	for _, fall := range falls {
		if fall.last < t.peak && (fall.first < cyclic.first || cyclic.first == cyclic.last) && t.load[fall.last] < 0.1*t.load[t.peak] {
			t.findings.Warn("unloading", slab.Amount("found", slab.Force(t.load[fall.first])), slab.Amount("to", slab.Force(t.load[fall.last])))
			return
		}
	}
}

// staticStart returns the last reading, from one on, before the load rises to the peak.
func (t *test) staticStart(from int) int {
	if from >= t.peak {
		return t.peak
	}
	level := t.load[from] + restShare/10*t.load[t.peak]
	for i := t.peak; i > from; i-- {
		if t.load[i] <= level {
			return i
		}
	}
	return from
}
