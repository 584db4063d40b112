package main

import (
	"fmt"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"github.com/shearbond/shearbond/internal/pipeline"
)

type selftestJSON struct {
	Version  string           `json:"version"`
	Platform string           `json:"platform"`
	Date     string           `json:"date"`
	Passed   bool             `json:"passed"`
	Values   []validationJSON `json:"values"`
}

type validationJSON struct {
	pipeline.Validation
	Difference float64 `json:"difference_percent"`
	Passed     bool    `json:"passed"`
}

func selftestCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "selftest", Short: "Rerun the published cases, and print a validation record", Args: arguments(0, 0),
		RunE: func(cmd *cobra.Command, _ []string) error {
			date, err := now()
			if err != nil {
				return err
			}
			all, err := pipeline.SelfTest(cmd.Context())
			if err != nil {
				return err
			}
			record := selftestJSON{Version: programVersion(), Platform: runtime.GOOS + "/" + runtime.GOARCH, Date: date.Format(time.RFC3339), Passed: true}
			rows := [][]string{{"Source", "Quantity", "Expected", "Found", "Difference", "Tolerance", "Passed"}}
			for _, v := range all {
				record.Values, record.Passed = append(record.Values, validationJSON{v, v.Difference(), v.Passed()}), record.Passed && v.Passed()
				rows = append(rows, []string{v.Source, v.Quantity, fmt.Sprint(v.Expected), fmt.Sprintf("%.6g", v.Found),
					fmt.Sprintf("%+.2f %%", v.Difference()), fmt.Sprintf("%.3g %%", v.Tolerance), yesNo(v.Passed())})
			}
			if w := cmd.OutOrStdout(); asJSON {
				err = printJSON(w, record)
			} else {
				fmt.Fprintf(w, "Validation record of shearbond %s on %s, %s\n\n", record.Version, record.Platform, record.Date)
				printTable(w, rows)
				fmt.Fprintf(w, "\nAll %d values within their tolerances: %s\n", len(all), yesNo(record.Passed))
			}
			return verdict(record.Passed, err)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the record as JSON")
	return cmd
}
