"""bin/manifest-lint, in a checkout and in the unpacked archive."""
import json
import os
import pty
import re
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor

from support import BAD, GOOD, ROOT, Check, installed


class InCheckout(Check):
    def path_without(self, absent):
        folder = self.scratch / f"without-{absent}"
        folder.mkdir()
        for name in {"sh", "java", "mvn", "dirname", "find", "readlink", "sed"} - {absent}:
            (folder / name).symlink_to(shutil.which(name))
        return str(folder)

    def test_builds_once_for_two_runs_and_again_after_a_change(self):
        checkout = self.checkout_with_fake_maven()
        link = self.scratch / "link"
        link.symlink_to("checkout/bin/manifest-lint")
        self.write("a.cml", GOOD)
        with ThreadPoolExecutor() as pool:
            runs = list(pool.map(lambda _: self.call(link, "check"), range(2)))
        self.assertEqual([run.stdout for run in runs], ["Checked 1 file: no findings.\n"] * 2)
        self.assertEqual(sum("building" in run.stderr for run in runs), 1)
        self.assertEqual(self.call(link, "check").stderr, "")
        self.assertEqual(self.builds.read_text(), "\n")

        (checkout / "rules/src/main/drl/cml/urls.drl").unlink()
        self.assertIn("building", self.call(link, "check").stderr)
        self.assertEqual(self.builds.read_text(), "\n\n")

    def test_clears_a_lock_that_no_build_holds(self):
        checkout = self.checkout_with_fake_maven()
        lock = checkout / "target/launcher/lock"
        lock.parent.mkdir(parents=True)
        self.fake_command("mvn", "echo '[ERROR] reached'; exit 1")
        for leave in (lambda: lock.symlink_to(str(os.getpid())), lambda: lock.symlink_to(f"{os.getpid()} 1"), lock.touch):
            leave()
            self.assertIn("reached", self.call(checkout / "bin/manifest-lint", status=2).stderr)
        lock.mkdir()
        self.assertIn("cannot remove", self.call(checkout / "bin/manifest-lint", status=2).stderr)

    def test_says_whom_it_waits_for_and_gives_up(self):
        launcher = self.checkout_with_fake_maven() / "bin/manifest-lint"
        self.fake_command("sleep", "")
        # The second run starts while the first holds the lock, and sleeps in no time.
        self.fake_command("mvn", f"'{launcher}' 2>'{self.scratch}/second'; echo $? >>'{self.scratch}/second'; exit 1")
        self.call(launcher, status=2)
        self.assertRegex((self.scratch / "second").read_text(), r"\A.*waiting for process \d+.*\n.*gave up waiting.*\n2\n\Z")

    def test_says_what_is_missing_or_failed(self):
        launcher = self.checkout_with_fake_maven() / "bin/manifest-lint"
        self.assertIn("Java is not installed", self.call(launcher, status=2, JAVA_HOME="", PATH=self.path_without("java")).stderr)
        self.assertIn("Maven is not installed", self.call(launcher, status=2, PATH=self.path_without("mvn")).stderr)
        self.assertIn("no Java in it", self.call(launcher, status=2, JAVA_HOME=str(self.project)).stderr)
        self.fake_command("mvn", "echo '[ERROR] no such artifact'; exit 1")
        self.assertRegex(self.call(launcher, status=2).stderr, "no such artifact\n.*the build failed")
        self.fake_command("java", "echo 'openjdk version \"11.0.2\"' >&2")
        self.assertIn("Java 17 or later", self.call(launcher, status=2, JAVA_HOME="").stderr)


class Installed(Check):
    def test_runs_without_maven_or_a_writable_cache(self):
        self.fake_command("mvn", "exit 1")
        self.write("a.cml", BAD)
        self.write("not-a-folder", "")
        done = self.lint("check", status=1, XDG_CACHE_HOME=str(self.project / "not-a-folder"))
        self.assertIn("error[schema/unknown-key]", done.stdout)
        self.assertEqual(done.stderr, "")

    def test_a_damaged_class_archive_changes_nothing(self):
        self.write("a.cml", BAD)
        self.env["XDG_CACHE_HOME"] = str(self.scratch / "cache")
        first = self.lint("check", status=1)
        [archive] = (self.scratch / "cache/manifest-lint").glob("*.jsa")
        self.assertGreater(archive.stat().st_size, 1_000_000)
        archive.chmod(0o644)
        os.truncate(archive, archive.stat().st_size // 2)
        second = self.lint("check", status=1)
        self.assertEqual((second.stdout, second.stderr), (first.stdout, ""))

    def test_takes_the_users_collector_and_exits_2_on_a_bad_option(self):
        self.write("a.cml", GOOD)
        for variable in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "MANIFEST_LINT_JAVA_OPTS"):
            self.assertEqual(self.lint("check", **{variable: "-XX:+UseG1GC"}).stdout, "Checked 1 file: no findings.\n")
            refused = self.lint("check", status=2, **{variable: "-Xmx1k"})
            self.assertEqual(refused.stdout, "")
            self.assertIn("Java does not start", refused.stderr)

    def test_exits_2_on_a_misspelt_option_of_the_users(self):
        for variable in ("JAVA_TOOL_OPTIONS", "MANIFEST_LINT_JAVA_OPTS"):
            self.assertIn("NoSuchOption", self.lint("--version", status=2, **{variable: "-XX:+NoSuchOption"}).stderr)

    def copy_of_installation(self):
        self.env["XDG_CACHE_HOME"] = str(self.scratch / "cache")
        return shutil.copytree(installed().parents[1], self.scratch / "copy")

    def test_survives_options_that_the_jdk_has_dropped(self):
        home = self.copy_of_installation()
        self.write("a.cml", GOOD)
        # No JDK has the first. Java 17 warns of the others, as deprecated and as obsolete.
        for name in ("common", "single-run"):
            with open(home / f"bin/jvm/{name}.options", "a") as options:
                options.write("-XX:NoSuchOption=1 -XX:-UseBiasedLocking -XX:+AssertOnSuspendWaitFailure\n")
        done = self.call(home / "bin/manifest-lint", "check")
        self.assertEqual((done.stdout, done.stderr), ("Checked 1 file: no findings.\n", ""))

    def test_this_jdk_knows_every_option(self):
        """The launcher would ignore a misspelt one."""
        for options in (installed().parent / "jvm").iterdir():
            self.call("java", f"@{options}", "-XX:-IgnoreUnrecognizedVMOptions", "-version")

    def test_says_when_the_installation_is_incomplete(self):
        for name in ("lib/manifest-lint.jar", "bin/jvm/common.options"):
            home = self.copy_of_installation()
            (home / name).unlink()
            self.assertIn("is incomplete", self.call(home / "bin/manifest-lint", "--version", status=2).stderr)
            shutil.rmtree(home)

    def test_a_first_run_in_a_git_hook_makes_the_class_archive(self):
        self.env["XDG_CACHE_HOME"] = str(self.scratch / "cache")
        self.git("init")
        self.lint("--version", GIT_DIR=str(self.project / ".git"), GIT_INDEX_FILE=str(self.project / ".git/index"))
        [archive] = (self.scratch / "cache/manifest-lint").glob("classes-*")
        self.assertGreater(archive.stat().st_size, 1_000_000)

    def test_the_bare_jar_says_when_the_locale_loses_a_name(self):
        self.write("café.cml", GOOD)
        jar = ("java", "-jar", installed().parents[1] / "lib/manifest-lint.jar", "check")
        self.assertIn("set LC_ALL=C.UTF-8", self.call(*jar, "café.cml", status=2, LC_ALL="C").stderr)
        self.assertIn("set LC_ALL=C.UTF-8", self.call(*jar, LC_ALL="C").stderr)
        self.assertEqual(self.call(*jar, "café.cml", LC_ALL="C.UTF-8").stderr, "")

    def test_the_zip_has_both_launchers(self):
        [archive] = (ROOT / "cli/target").glob("manifest-lint-*.zip")
        with zipfile.ZipFile(archive) as content:
            self.assertTrue(content.read(f"{archive.stem}/bin/manifest-lint").startswith(b"#!/usr/bin/env sh\n"))
            self.assertTrue(content.read(f"{archive.stem}/bin/manifest-lint.cmd").startswith(b"@echo off\r\n"))
            self.assertIn(f"{archive.stem}/bin/jvm/common.options", content.namelist())
            self.assertNotIn(f"{archive.stem}/bin/self-build.sh", content.namelist())

    def test_any_locale_gives_the_same_report(self):
        self.write("größe #1 100%/İ.cml", "{ /* é */ INCLUDE: [] }")
        usual = self.lint("check", "größe #1 100%", status=1).stdout
        self.assertIn("größe #1 100%/İ.cml:1:11", usual)
        self.assertEqual(self.lint("check", "größe #1 100%", status=1, LC_ALL="C").stdout, usual)
        turkish = "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9"
        whole = self.lint("check", status=1).stdout
        self.assertTrue(whole.startswith(usual))
        self.assertEqual(self.lint("check", status=1, MANIFEST_LINT_JAVA_OPTS=turkish).stdout, whole)

    def test_colours_only_a_terminal(self):
        self.write("a.cml", BAD)
        for no_color, coloured in (("", True), ("1", False)):
            screen, terminal = pty.openpty()
            self.lint("check", status=1, stdout=terminal, TERM="xterm", NO_COLOR=no_color, FORCE_COLOR="")
            self.assertEqual(b"\033[" in os.read(screen, 4096), coloured)
            os.close(screen)
            os.close(terminal)

    def test_what_a_custom_rule_prints_stays_out_of_the_report(self):
        self.write("a.cml", GOOD)
        self.write("p.drl", 'rule "policy/a" when $m: Manifest() then System.out.println("debug"); report.at($m.span(), "Seen."); end')
        done = self.lint("check", "--rules", "p.drl", "--format", "json")
        self.assertEqual((json.loads(done.stdout)["findings"][0]["message"], done.stderr), ("Seen.", "debug\n"))

    def test_completes_in_bash(self):
        script = 'source <("$0" completion); COMP_WORDS=(manifest-lint check --format s); COMP_CWORD=3; ' \
                 'COMP_LINE="${COMP_WORDS[*]}"; _complete_manifest-lint; echo "${COMPREPLY[@]}"'
        self.assertEqual(self.call("bash", "-c", script, installed()).stdout.strip(), "sarif")


class FailingJava(Check):
    """Exit 1 means findings and exit 0 means none, so a JVM that fails must give neither."""

    def setUp(self):
        super().setUp()
        self.write("a.cml", GOOD)
        self.java = shutil.which("java")

    def use_shim(self, script):
        """As with a version manager, the file `java` stays the same while what it runs changes."""
        if not (self.scratch / "jdk").exists():
            self.fake_command("java", f". '{self.scratch}/jdk'")
            self.env.update(JAVA_HOME="", XDG_CACHE_HOME=str(self.scratch / "cache"))
        (self.scratch / "jdk").write_text(script)

    def archives(self):
        return list((self.scratch / "cache/manifest-lint").glob("classes-*"))

    def assert_fails(self, message, *arguments, **env):
        done = self.lint(*arguments or ["check"], status=2, **env)
        self.assertEqual(done.stdout, "")
        self.assertIn(message, done.stderr)

    def test_options_that_clash_with_ours(self):
        self.assert_fails("check MANIFEST_LINT_JAVA_OPTS, JAVA_TOOL_OPTIONS", JAVA_TOOL_OPTIONS="-XX:InitialTenuringThreshold=7")

    def test_an_option_that_makes_java_succeed_without_checking(self):
        self.assert_fails("status 0 before the linter could finish", MANIFEST_LINT_JAVA_OPTS="--dry-run")

    def test_a_jdk_that_changes_behind_a_shim(self):
        self.use_shim("exit 1")
        self.assert_fails("status 1 before the linter could finish")
        self.assertEqual(self.archives(), [])

        self.use_shim(f"exec '{self.java}' \"$@\"")
        self.lint("check")
        [archive] = self.archives()
        # What Java 25 leaves behind must not stop an earlier one.
        archive = archive.rename(archive.with_suffix(".aot"))
        self.assertEqual(self.lint("check").stdout, "Checked 1 file: no findings.\n")

        self.use_shim("echo 'openjdk version \"11.0.2\"' >&2; exit 1")
        self.assert_fails("Java 17 or later")
        self.use_shim(f"exec '{self.java}' -Xmx1k \"$@\"")
        self.assert_fails("enough memory")
        self.assert_fails("enough memory", "lsp")
        self.use_shim("kill -s KILL $$")
        self.assert_fails("status 137")
        self.assertEqual(self.archives(), [archive])

        self.use_shim(f"case $* in *AOTCache=*) exit 134 ;; esac; exec '{self.java}' \"$@\"")
        self.assert_fails("has been removed")
        self.assertEqual(self.archives(), [])

    def test_a_damaged_jar(self):
        home = shutil.copytree(installed().parents[1], self.scratch / "copy")
        os.truncate(home / "lib/manifest-lint.jar", 100_000)
        done = self.call(home / "bin/manifest-lint", "check", status=2, XDG_CACHE_HOME=str(self.scratch / "cache"))
        self.assertIn("manifest-lint.jar is not damaged", done.stderr)

    def test_an_ordinary_run_starts_one_jvm(self):
        starts = self.scratch / "starts"
        self.use_shim(f"echo >>'{starts}'; exec '{self.java}' \"$@\"")
        self.write("bad.cml", BAD)
        self.lint("--version")
        for name, status in (("a.cml", 0), ("bad.cml", 1), ("absent.cml", 2)):
            starts.unlink()
            self.lint("check", name, status=status)
            self.assertEqual(starts.read_text(), "\n")

    def test_the_windows_launcher_expects_the_codes_that_the_jar_gives(self):
        """The script cannot be run here, so its option and its table of codes are tried against the jar."""
        script = installed().with_suffix(".cmd").read_text()
        [option] = re.findall(r"-Dmanifestlint\.exitOffset=\d+", script)
        given_for = {int(ours): int(given) for given, ours in re.findall(r'if "%status%"=="(\d+)" exit /b (\d+)', script)}
        self.write("bad.cml", BAD)
        for name, status in (("a.cml", 0), ("bad.cml", 1), ("absent.cml", 2)):
            self.call("java", option, "-jar", installed().parents[1] / "lib/manifest-lint.jar", "check", name, status=given_for[status])
        self.assertTrue(script.endswith("\nexit /b 2\n"))


class HardConditions(Check):
    def test_standard_input_arrives_and_may_be_closed(self):
        self.write("a.cml", GOOD)
        self.write("unsaved", BAD)
        for shell in ("sh", "bash"):
            piped = self.call("sh", "-c", f'cat unsaved | {shell} "$0" check - --stdin-filename a.cml', installed(), status=1)
            self.assertIn("schema/unknown-key", piped.stdout)
            self.assertEqual(self.call("sh", "-c", f'{shell} "$0" check a.cml <&-', installed()).stderr, "")

    def test_a_closed_pipe_is_quiet_and_a_full_disk_is_one_line(self):
        self.write("a.cml", BAD)
        reader, writer = os.pipe()
        os.close(reader)
        self.assertEqual(self.lint("check", status=1, stdout=writer).stderr, "")
        os.close(writer)
        self.assertEqual(self.lint("check", "--output", "/dev/full", status=2).stderr,
                         "manifest-lint: cannot write /dev/full: no space left on device\n")

    def test_a_write_that_fails_midway_leaves_the_old_report(self):
        self.write("a.cml", BAD)
        self.write("report.sarif", "earlier")
        self.lint("--version")
        self.call("sh", "-c", 'ulimit -f 8; exec "$0" check --format sarif --output report.sarif', installed(), status=2)
        self.assertEqual((self.project / "report.sarif").read_text(), "earlier")
        self.assertEqual(sorted(os.listdir(self.project)), ["a.cml", "report.sarif"])

    def test_each_limit_is_a_finding_under_a_small_heap(self):
        for name in ("huge.cml", "huge.fini", "huge.tar"):
            self.write(name, "")
            os.truncate(self.project / name, 3 << 30)
        self.write("deep.cml", "[" * 1_000_000)
        self.write("deep/zzup.yaml", "images: " + "[" * 100_000)
        names = [f"n{number}" for number in range(2000)]
        self.write("product.cml", str({"offer": [{"protocol": names, "from": "parent", "to": [f"#{name}" for name in names]}]}))
        for number in range(150):
            self.write(f"chain{number}.shard.cml", f"{{ include: [ 'chain{number + 1}.shard.cml' ] }}")
        self.write("chain.cml", "{ include: [ 'chain0.shard.cml' ] }")
        named = ["chain.cml", "deep.cml", "deep/zzup.yaml", "huge.cml", "huge.fini", "huge.tar", "product.cml"]
        report = self.lint("check", "--format", "github", *named, status=1, MANIFEST_LINT_JAVA_OPTS="-Xmx64m").stdout
        self.assertEqual([line.split(",")[0].removeprefix("::error file=") for line in report.splitlines() if "limit" in line],
                         ["chain99.shard.cml", *named[1:]], report[:3000])
