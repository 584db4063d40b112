package pipeline

import (
	"fmt"

	"github.com/shearbond/shearbond/ingest"
)

func redesign(_ ingest.Opener, _, kind string) (Document, error) {
	return nil, fmt.Errorf("a document of the kind %q needs a newer shearbond", kind)
}
