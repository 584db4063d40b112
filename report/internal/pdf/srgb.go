package pdf

import (
	"encoding/binary"
	"math"
)

// srgbProfile returns an ICC version 2 display profile with the primaries,
// adapted to D50, and the tone curve of IEC 61966-2-1.
func srgbProfile() []byte {
	big := binary.BigEndian
	xyz := func(values ...float64) []byte {
		data := []byte("XYZ \x00\x00\x00\x00")
		for _, v := range values {
			data = big.AppendUint32(data, uint32(math.Round(v*65536)))
		}
		return data
	}
	const points = 256
	curve := big.AppendUint32([]byte("curv\x00\x00\x00\x00"), points)
	for i := range points {
		v := float64(i) / (points - 1)
		linear := v / 12.92
		if v > 0.04045 {
			linear = math.Pow((v+0.055)/1.055, 2.4)
		}
		curve = big.AppendUint16(curve, uint16(math.Round(linear*65535)))
	}
	white := xyz(0.9642, 1, 0.82491)
	const untranslated = 4 + 4 + 2 + 1 + 67 // the empty Unicode and ScriptCode descriptions
	tags := []struct {
		name string
		data []byte
	}{
		{"desc", append([]byte("desc\x00\x00\x00\x00\x00\x00\x00\x05sRGB\x00"), make([]byte, untranslated)...)},
		{"cprt", []byte("text\x00\x00\x00\x00No copyright\x00")}, {"wtpt", white},
		{"rXYZ", xyz(0.43607, 0.22249, 0.01392)}, {"gXYZ", xyz(0.38515, 0.71687, 0.09708)}, {"bXYZ", xyz(0.14307, 0.06061, 0.71410)},
		{"rTRC", curve}, {"gTRC", curve}, {"bTRC", curve},
	}
	profile := make([]byte, 128)
	copy(profile[8:], "\x02\x10\x00\x00mntrRGB XYZ \x07\xce\x00\x01\x00\x01\x00\x00\x00\x00\x00\x00acsp")
	copy(profile[68:], white[8:])
	profile = big.AppendUint32(profile, uint32(len(tags)))
	var body []byte
	for _, tag := range tags {
		profile = big.AppendUint32(append(profile, tag.name...), uint32(132+12*len(tags)+len(body)))
		profile = big.AppendUint32(profile, uint32(len(tag.data)))
		body = append(append(body, tag.data...), make([]byte, -len(tag.data)&3)...)
	}
	profile = append(profile, body...)
	big.PutUint32(profile, uint32(len(profile)))
	return profile
}
