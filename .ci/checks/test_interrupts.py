"""Ctrl-C while files are being rewritten, and other signals to the launcher."""
import os
import signal
import subprocess
import time

from support import GOOD, Check, installed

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

    def test_no_signal_leaves_the_jvm_running(self):
        self.write("a.cml", GOOD)

        def restore_signals():
            for number in (signal.SIGINT, signal.SIGHUP):
                signal.signal(number, signal.SIG_DFL)

        # A terminal sends Ctrl-C to the whole process group.
        for shell in ("sh", "bash"):
            for send, number, status in ((os.killpg, signal.SIGINT, 130), (os.kill, signal.SIGTERM, 143), (os.kill, signal.SIGHUP, 129),
                                         (os.kill, signal.SIGKILL, -signal.SIGKILL)):
                with self.subTest(shell=shell, signal=number.name):
                    run = subprocess.Popen([shell, installed(), "check", "--watch"], cwd=self.project, env=self.env, text=True,
                                           stdout=subprocess.PIPE, stderr=subprocess.STDOUT, start_new_session=True, preexec_fn=restore_signals)
                    self.assertIn("Checked 1 file", run.stdout.readline())
                    send(run.pid, number)
                    try:
                        # The output ends only when the JVM has ended too.
                        self.assertNotIn("Java", run.communicate(timeout=60)[0])
                    except subprocess.TimeoutExpired:
                        os.killpg(run.pid, signal.SIGKILL)
                        raise
                    self.assertEqual(run.returncode, status)
