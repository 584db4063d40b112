package reduce

import (
	"math"

	"github.com/shearbond/shearbond/slab"
)

// prepareChannels cleans, zeroes and orients every channel but the load.
func (t *test) prepareChannels(record slab.Record) {
	borneOut := movesIn(t.load)
	var deflections, supports []series
	strainSign := t.strainSign(record.With(slab.RoleStrain))
	for _, c := range record.Channels {
		if c.Role == slab.RoleTime || c.Role == slab.RoleLoad {
			continue
		}
		if c.Role == slab.RoleSlip { // slip that is real does not come back at once
			t.dropSpikes(c, never, never)
		} else {
			t.dropSpikes(c, borneOut, never)
		}
		if !t.checkAlive(c) {
			continue
		}
		if c.Role != slab.RoleStrain {
			t.checkSetbacks(c)
		}
		t.zeroChannel(c, strainSign)
		switch c.Role {
		case slab.RoleDeflection:
			deflections = append(deflections, c.Values)
		case slab.RoleSupport:
			supports = append(supports, c.Values)
		case slab.RoleSlip:
			t.slips = append(t.slips, c)
		default:
			t.strains = append(t.strains, c)
			if c.Fibre == slab.TopFibre && t.topStrain == nil {
				t.topStrain = c.Values
			}
		}
	}
	t.deflection = mean(deflections)
	if settlement := mean(supports); t.deflection != nil {
		last := 0.0 // stands in for a gap, since supports move little
		for i, v := range settlement {
			if !math.IsNaN(v) {
				last = v
			}
			t.deflection[i] -= last
		}
	}
}

func (t *test) zeroChannel(c slab.Channel, strainSign float64) {
	s, name := series(c.Values), slab.Text("channel", c.Name)
	at := s.nearest(t.zero)
	origin := s[at]
	if load := t.load[at]; load-t.load[t.zero] > restShare*t.load[t.peak] {
		t.findings.Warn("zeroed_under_load", name, slab.Amount("found", slab.Force(load)))
	}
	if lost := math.Abs(origin - s[s.valid(0, 1)]); c.Role == slab.RoleSlip && lost >= float64(FirstSlip) {
		t.findings.Warn("slip_in_preload", name, slab.Amount("found", slab.Length(lost)))
	}
	// The sense is judged at the peak: a gauge taken off later reads anything.
	travel := s[s.nearest(t.peak)] - origin
	if c.Role == slab.RoleSlip && math.Abs(travel) < float64(FirstSlip) {
		travel = s[at:].farthest(origin)
	}
	if c.Role == slab.RoleStrain {
		travel = strainSign
	}
	if travel >= 0 {
		s.rebase(origin, 1)
		return
	}
	s.rebase(origin, -1)
	t.findings.Note("channel_reversed", name)
}

// strainSign is -1 for a rig that counts compression as positive. Only the
// bottom of the sheet tells, since it is always in tension.
func (t *test) strainSign(strains []slab.Channel) float64 {
	for _, c := range strains {
		s := series(c.Values)
		if start := s.nearest(t.zero); c.Fibre == slab.BottomFibre && start >= 0 && s[s.nearest(t.peak)] < s[start]-clearStrain {
			return -1
		}
	}
	return 1
}

// checkAlive reports whether a channel ever moves, and warns of one that does
// not or that sticks at the end of its range.
func (t *test) checkAlive(c slab.Channel) bool {
	s, name := series(c.Values), slab.Text("channel", c.Name)
	least, greatest := s.extremes()
	if least < 0 || s[least] == s[greatest] {
		t.findings.Warn("channel_dead", name)
		return false
	}
	const stuckReadings = 10
	start := s[s.valid(0, 1)]
	end := greatest
	if start-s[least] > s[greatest]-start {
		end = least
	}
	stuck := 1
	for end+stuck < len(s) && s[end+stuck] == s[end] {
		stuck++
	}
	if stuck >= stuckReadings {
		t.findings.Warn("channel_saturated", name, slab.Count("count", stuck), reading("found", c.Role, s[end]))
	}
	return true
}

// mean averages the valid readings of each row into the first channel.
func mean(channels []series) series {
	switch len(channels) {
	case 0:
		return nil
	case 1:
		return channels[0]
	}
	for i := range channels[0] {
		sum, n := 0.0, 0.0
		for _, s := range channels {
			if v := s[i]; !math.IsNaN(v) {
				sum, n = sum+v, n+1
			}
		}
		channels[0][i] = sum / n
	}
	return channels[0]
}
