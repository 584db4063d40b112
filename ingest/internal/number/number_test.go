package number

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/shearbond/shearbond/internal/testkit"
)

func padded(text string) []byte { return append([]byte(text), make([]byte, Padding)...) }

// agrees checks that whatever Row.Scan accepts is what strconv reads there.
func agrees(t testkit.T, row Row, line string, count int) (done int) {
	values := make([]float64, count)
	done, end := row.Scan(padded(line), 0, values)
	fields := strings.Split(line[:end], string(row.Separator))
	for i, got := range values[:done] {
		want, err := strconv.ParseFloat(strings.ReplaceAll(strings.Trim(fields[i], `" `), string(row.Mark), "."), 64)
		if err != nil || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%q in %q: got %v, want %v (%v)", fields[i], line, got, want, err)
		}
	}
	return done
}

func TestScanEqualsStrconvBitForBit(t *testing.T) {
	field := rapid.StringMatching(`-?([0-9]{1,9}(\.[0-9]{0,9})?|\.[0-9]{1,14}|[0-9]\.[0-9]{1,8}[eE][-+]0[0-9])`)
	testkit.Property(t, func(t *rapid.T) {
		fields := rapid.SliceOfN(field, 1, 40).Draw(t, "fields")
		plain := strings.Join(fields, ";")
		for line, row := range map[string]Row{
			plain + "\n": {';', '.', '\n'}, strings.ReplaceAll(plain, ".", ",") + "\r\n": {';', ',', '\r'},
			`"` + strings.Join(fields, `","`) + "\"\n": {',', '.', '\r'},
		} {
			if done := agrees(t, row, line, len(fields)); done != len(fields) {
				t.Fatalf("read %d of %q", done, line)
			}
		}
	})
	random := rand.New(rand.NewPCG(1, 2))
	for range 200_000 {
		text := strconv.FormatFloat(random.NormFloat64()*math.Pow(10, float64(random.IntN(12)-4)), 'f', random.IntN(19)-1, 64)
		agrees(t, Row{',', '.', '\n'}, text+"\n", 1)
		got, _ := Parse(text, Point)
		if want, _ := strconv.ParseFloat(text, 64); math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s: got %v", text, got)
		}
	}
}

func TestRead(t *testing.T) {
	for text, want := range map[string]float64{"1 234,5": 1234.5, "1.234,5": 1234.5, "1,234.5": 1234.5, "1'234.5": 1234.5, "−0,5": -0.5, "-.05": -0.05, "1,5E+03": 1500, "0,123": 0.123, "1.234.567": 1234567} {
		if got, ok := Read(text).Under(Unknown); !ok || got != want {
			t.Errorf("%s = %v, %v", text, got, ok)
		}
	}
	for _, text := range []string{"1,234", "12.345", "", "-", "1,23,4", "0x10", "NaN", "Inf", "1e999", "1_000"} {
		if got, ok := Read(text).Under(Unknown); ok {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestElapsed(t *testing.T) {
	for _, pair := range [][2]string{
		{"23:59:30", "00:00:30"}, {"2026-01-31 23:59:30", "2026-02-01T00:00:30"}, {"03/04/2026 11:59:30 PM", "03/05/2026 12:00:30 AM"},
		{"03.04.2026 23:59:30,5", "04.04.2026 00:00:30,5"},
	} {
		from, _, _ := Clock(pair[0])
		to, _, _ := Clock(pair[1])
		stamps := []float64{from, to}
		Elapsed(stamps)
		testkit.Near(t, pair[0], stamps[1], 60, 1e-6)
	}
}

func FuzzNumbers(f *testing.F) {
	for _, seed := range []string{"1.5,-2,\"3\"\n", "1.2.3,-,.,--1", "12345678901234567,1e5", "1 234,5", "2026-01-31 23:59:30"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		agrees(t, Row{',', '.', '\n'}, text, 4)
		agrees(t, Row{';', ',', ';'}, text, 3)
		if stamp, _, _ := Clock(text); math.IsNaN(stamp) {
			t.Fatal("the stamp is NaN")
		}
		if v, ok := Parse(text, Comma); ok && (math.IsNaN(v) || math.IsInf(v, 0)) {
			t.Fatalf("read as %v", v)
		}
	})
}
