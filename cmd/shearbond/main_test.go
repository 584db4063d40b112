package main

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/shearbond/shearbond/fixtures"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"shearbond": main}) }

// Each script in testdata is one workflow. In them, "exits N ARGS" runs shearbond and checks its status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "testdata",
		Setup: func(env *testscript.Env) error { return os.CopyFS(env.WorkDir, fixtures.Files) },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				status, exit := 0, new(exec.ExitError)
				if err := ts.Exec("shearbond", args[1:]...); errors.As(err, &exit) {
					status = exit.ExitCode()
				}
				if strconv.Itoa(status) != args[0] {
					ts.Fatalf("exit status %d, want %s", status, args[0])
				}
			},
		},
	})
}
