package slab

// A Section is a strip of composite slab in sagging bending, by the partial
// connection model of EN 1994-1-1 9.7.2 and B.3.6. Its strengths are used as
// they stand: measured ones for tests, factored ones for design.
type Section struct {
	Width            Length
	Depth            Length // h, overall
	Deck             Deck
	ConcreteStrength Stress
}

// SheetForce returns Npa = Ae fy.
func (s Section) SheetForce() Force {
	return Force(float64(s.Deck.EffectiveArea) * float64(s.Width) * float64(s.Deck.YieldStrength))
}

// SheetMoment returns Mpa over the section's width.
func (s Section) SheetMoment() Moment {
	return Moment(float64(s.Deck.PlasticMoment) * float64(s.Width))
}

// Topping returns hc, the depth of concrete above the ribs.
func (s Section) Topping() Length { return s.Depth - s.Deck.Depth }

// FullConnection returns Ncf = min(Npa, 0.85 fc b hc).
func (s Section) FullConnection() Force {
	return min(s.SheetForce(), Force(s.blockForce()*float64(s.Topping())))
}

// blockForce is the force in each millimetre of the stress block's depth.
func (s Section) blockForce() float64 {
	return 0.85 * float64(s.ConcreteStrength) * float64(s.Width)
}

// BlockDepth returns x = Nc/(0.85 fc b).
func (s Section) BlockDepth(nc Force) Length { return Length(float64(nc) / s.blockForce()) }

// LeverArm returns z = h - x/2 - ep + (ep - e) Nc/Npa.
func (s Section) LeverArm(nc Force) Length {
	e, ep := s.Deck.Centroid, s.Deck.PlasticAxis
	return s.Depth - s.BlockDepth(nc)/2 - ep + (ep-e)*Length(nc/s.SheetForce())
}

// ReducedSheetMoment returns Mpr = min(Mpa, 1.25 Mpa (1 - Nc/Npa)).
func (s Section) ReducedSheetMoment(nc Force) Moment {
	return s.SheetMoment() * Moment(min(1, 1.25*(1-nc/s.SheetForce())))
}

// Moment returns M(Nc) = Nc z + Mpr, for 0 ≤ Nc ≤ Ncf.
func (s Section) Moment(nc Force) Moment {
	return Moment(float64(nc)*float64(s.LeverArm(nc))) + s.ReducedSheetMoment(nc)
}

// ConcreteForce returns the least Nc at which the section resists m. It
// reports false if m lies off the curve, below Mpa or above all of M(Nc).
func (s Section) ConcreteForce(m Moment) (Force, bool) {
	if m < s.SheetMoment() {
		return 0, false
	}
	// Under a thin topping M(Nc) turns down before Ncf, so bracket the first root.
	const steps = 256
	ncf := float64(s.FullConnection())
	for i := 1.0; i <= steps; i++ {
		if high := ncf * (i / steps); s.Moment(Force(high)) >= m {
			low := ncf * ((i - 1) / steps)
			return Force(Bisect(low, high, func(nc float64) bool { return s.Moment(Force(nc)) >= m })), true
		}
	}
	return 0, false
}

// Bisect returns the point between low and high at which reached turns true.
func Bisect(low, high float64, reached func(float64) bool) float64 {
	for range 60 {
		if middle := (low + high) / 2; reached(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}
