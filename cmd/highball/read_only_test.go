//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestAReadOnlyFolderCanBeListedExportedAndBackedUp(t *testing.T) {
	// Root may write anywhere, so then another user does the reading, and must be able to reach the program.
	top := t.TempDir()
	program, out := filepath.Join(top, "highball"), filepath.Join(top, "out")
	copyProgram(t, program)
	must(t, os.Mkdir(out, 0o700))
	for path, mode := range map[string]os.FileMode{filepath.Dir(top): 0o755, top: 0o755, out: 0o777} {
		must(t, os.Chmod(path, mode))
	}
	for name, c := range map[string]struct {
		signal syscall.Signal
		remove string
	}{"stopped": {syscall.SIGTERM, ""}, "killed": {syscall.SIGKILL, ""}, "copied-with-its-log": {syscall.SIGKILL, "-shm"}} {
		t.Run(name, func(t *testing.T) {
			folder := filepath.Join(top, name)
			must(t, os.Mkdir(folder, 0o700))
			db := filepath.Join(folder, "highball.db")
			p := serve(t, db, oldShiftsKey)
			id := ask[struct{ ID string }](p, "/api/shifts", `{"scenario": "first-meet"}`).ID
			if p.stop(c.signal); c.remove != "" {
				must(t, os.Remove(db+c.remove))
			}
			files, err := filepath.Glob(db + "*")
			must(t, err)
			for _, path := range append(files, folder) {
				must(t, os.Chmod(path, 0o555)) //nolint:gosec // Anyone may read it, and nobody write.
			}
			defer os.Chmod(folder, 0o700) //nolint:errcheck,gosec // If this fails, so does the clean-up.

			backup := filepath.Join(out, name+".db")
			for _, args := range [][]string{
				{"list", "shifts", "--db", db}, {"export", id, "--what=sheet", "--format=json", "--db", db}, {"backup", backup, "--db", db}, {"list", "shifts", "--db", backup},
			} {
				cmd := exec.CommandContext(t.Context(), program, args...) //nolint:gosec // The program is this test itself.
				cmd.Dir, cmd.Env = out, append(os.Environ(), asProgram+"=1", "TMPDIR="+out)
				if os.Geteuid() == 0 {
					cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
				}
				if said, err := cmd.CombinedOutput(); err != nil || args[0] == "list" && !strings.Contains(string(said), id) {
					t.Errorf("%v gave %v: %s", args, err, said)
				}
			}
		})
	}
}

func copyProgram(t *testing.T, to string) {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	in, err := os.Open(self)
	must(t, err)
	defer in.Close()
	out, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE, 0o755) //nolint:gosec // It is a program.
	must(t, err)
	_, err = io.Copy(out, in)
	must(t, err)
	must(t, out.Close())
}
