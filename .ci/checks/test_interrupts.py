"""Ctrl-C while files are being rewritten."""
import os
import signal
import subprocess
import time

from support import Check, installed

OLD = '{ "program": { "binary": "bin/app" }, "sandbox": { "features": [ "system-temp" ] } }\n'


class Interrupts(Check):
    def test_every_file_stays_whole_and_nothing_is_left_behind(self):
        names = [f"{number:04}.cmx" for number in range(3000)]
        for name in names:
            self.write(name, OLD)
        # A job in the background inherits an ignored SIGINT.
        with subprocess.Popen([installed(), "check", "--fix"], cwd=self.project, env=self.env, text=True, stdout=subprocess.DEVNULL,
                              stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
            while (self.project / names[0]).read_text() == OLD and run.poll() is None:
                time.sleep(0.001)
            run.send_signal(signal.SIGINT)
            self.assertNotIn("error", run.communicate()[1])
        self.assertEqual(run.returncode, 130)
        self.assertEqual(sorted(os.listdir(self.project)), names)
        self.assertLessEqual({(self.project / name).read_text() for name in names}, {OLD, OLD.replace("system-temp", "isolated-temp")})
