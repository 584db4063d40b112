package reduce

import (
	"errors"

	"github.com/shearbond/shearbond/slab"
)

// The slips at which loads are read (EN 1994-1-1 9.7.3(3) and 9.8.2).
const (
	FirstSlip   slab.Length = 0.1
	ServiceSlip slab.Length = 0.5
)

// roundOff keeps 4.9 - 4.8 from falling short of 0.1.
const roundOff = 1e-9

// ErrNoLoad is returned for a record in which no load was applied.
var ErrNoLoad = errors.New("the load channel has no valid reading above zero")

// A Log is all that is kept of a record.
type Log struct {
	Readings      int
	Peak          Point
	Cap           *Point // at L/50, if the peak comes later
	Slip          *Point // the greatest load up to 0.1 mm of slip
	ServiceSlip   *Point // the greatest load up to 0.5 mm of slip
	Service       *Point // at L/250
	SecondAxis    *Point // where the top of the sheet turns to compression
	Cycles        Cycles
	TimeToFailure slab.Duration // of the static stage; 0 without a time channel
	Curve         slab.Record   // zeroed and thinned, with one load and one deflection
	Findings      slab.Findings
}

// A Point is a state of the specimen. What was not measured there is NaN.
type Point struct {
	Time       slab.Duration
	Load       slab.Force
	Deflection slab.Length
	Slip       slab.Length // the greater of the ends
	Strain     slab.Strain // at the top of the sheet
}

// test is a record on its way to a Log. Missing channels are nil.
type test struct {
	time, load, deflection series
	slips, strains         []slab.Channel
	topStrain              series
	zero, peak             int // readings
	loadWitness            witness
	marked                 []int
	findings               slab.Findings
}

// Read finds the loads in a record of a test on the given span. It works in
// place, since a record may fill much of the memory, and leaves the readings
// changed. The Log shares none of them.
func Read(record slab.Record, span slab.Length) (*Log, error) {
	t := &test{}
	if clocks := record.With(slab.RoleTime); len(clocks) > 0 {
		t.time = clocks[0].Values
	}
	if err := t.findLoad(record); err != nil {
		return nil, err
	}
	t.findZero()
	t.prepareChannels(record)

	log := &Log{Readings: len(t.load), Peak: t.pointAt(float64(t.peak))}
	t.checkPeak()
	log.Cap, log.Service = t.deflectionLoads(span)
	log.Slip, log.ServiceSlip = t.slipLoads()
	log.SecondAxis = t.secondAxis()
	var stage stretch
	log.Cycles, stage = t.cycles()
	if t.time != nil {
		if elapsed := t.time.at(float64(t.peak)) - t.time.at(float64(t.staticStart(stage.last))); elapsed > 0 {
			log.TimeToFailure = slab.Duration(elapsed)
		}
	}
	log.Curve = t.thin(stage)
	log.Findings = t.findings
	return log, nil
}
