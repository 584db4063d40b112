// Generate writes the logs of the example campaign into the folder that it is given.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/shearbond/shearbond/internal/synthetic"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: generate DIR")
	}
	for i, test := range synthetic.Example() {
		out := bytes.NewBufferString("Synthetic data: this test never took place\n")
		if err := test.WriteCSV(out, 2, 2, 2, 3, 3, 0); err != nil {
			log.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(os.Args[1], fmt.Sprintf("S%d.csv", i+1)), out.Bytes(), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
