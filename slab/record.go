package slab

// A Role is what a channel of a log measures.
type Role string

// The roles.
const (
	RoleTime       Role = "time"
	RoleLoad       Role = "load"
	RoleDeflection Role = "deflection"
	RoleSupport    Role = "support"
	RoleSlip       Role = "slip"
	RoleStrain     Role = "strain"
)

// A Fibre is where on the sheet a strain gauge sits. Empty is anywhere else.
type Fibre string

// The fibres.
const (
	TopFibre    Fibre = "top"
	BottomFibre Fibre = "bottom"
)

// A Channel is one instrument's readings in s, N, mm or µε. NaN marks a gap.
type Channel struct {
	Name   string
	Role   Role
	Fibre  Fibre
	Values []float64
}

// A Record is what was logged in one test. Its channels have the same length.
type Record struct {
	Channels []Channel
}

// With returns the channels that have the role. They share the record's readings.
func (r Record) With(role Role) []Channel {
	var found []Channel
	for _, c := range r.Channels {
		if c.Role == role {
			found = append(found, c)
		}
	}
	return found
}
