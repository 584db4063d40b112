package roles

import (
	"slices"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
)

// A vocabulary is words in English, Portuguese, Spanish, French and German,
// without accents. One that ends in * may start a word; one between two may
// stand anywhere in it, as German compounds need.
type vocabulary string

const (
	timeWords vocabulary = "time* elapsed tempo tiempo temps *zeit* duration duree hora* heure t 時間"
	loadWords vocabulary = "load* force* forca carga charge effort fuerza *kraft* last *pruflast* belastung jack* macaco gato verin 試験力 荷重"
	// Forces that were asked for or worked out, not measured.
	commandWords vocabulary = "command* cmd setpoint set target demand* *soll* vorgabe consigne consigna comando objetivo alvo " +
		"error erro erreur fehler " + derivedWords
	// These may also name a load cell, as in "Load cell, max 200".
	derivedWords    vocabulary = "referenc* max maximum min minimum peak valley shear cortante querkraft tranchant reaction reacao reaccion"
	crackWords      vocabulary = "crack* fiss* grieta* *riss*"
	deflectionWords vocabulary = "defl* flecha* fleche* *durchbiegung* sag たわみ"
	midspanWords    vocabulary = "mid* centre center central* centro meio medio milieu mi *mitte*"
	quarterWords    vocabulary = "quarter* third quarto terco cuarto tercio quart tiers *viertel* *drittel*"
	movementWords   vocabulary = "disp displ* desloc* desplaz* deplac* extension *weg* *verschiebung* *verformung* deformac* deformation 変位"
	slipWords       vocabulary = "*slip* desliz* escorreg* gliss* *schlupf* corrimiento resbal* すべり"
	supportWords    vocabulary = "support* settle* bearing apoio* recalque apoyo* asentamiento asiento appui* tassement *auflager* *setzung* 支点"
	machineWords    vocabulary = "stroke actuator crosshead position* ram piston* pistao atuador actuador curso carrera course *travers* *kolben* verin jack ストローク"
	strainWords     vocabulary = "strain* sg gauge gage deformac* deformation* *dehnung* dms extensom* jauge* galga* ひずみ"
	topWords        vocabulary = "top upper sup superior superieur* haut* dessus oben ober*"
	bottomWords     vocabulary = "bottom bot lower inf inferior inferieur* bas basse dessous unten unter*"
	concreteWords   vocabulary = "conc concret* *beton* hormigon betao"
)

func (v vocabulary) in(name string) bool {
	words := grid.Words(name)
	for entry := range strings.FieldsSeq(string(v)) {
		stem := grid.Fold(entry)
		matches := func(word string) bool { return word == stem }
		if entry[0] == '*' || entry[0] > 0x7f {
			matches = func(word string) bool { return strings.Contains(word, stem) }
		} else if strings.HasSuffix(entry, "*") {
			matches = func(word string) bool { return strings.HasPrefix(word, stem) }
		}
		if slices.ContainsFunc(words, matches) {
			return true
		}
	}
	return false
}
