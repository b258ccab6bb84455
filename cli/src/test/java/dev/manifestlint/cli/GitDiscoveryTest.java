package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the files that a walk checks against those that git itself lists. */
class GitDiscoveryTest extends GitCliTest {
    private static final List<String> FOLDERS =
            List.of("", "a/", "a/b/", "a/b/gen/", "gen/", "gen/a/", "out dir/", "a-b/");
    private static final List<String> NAMES = List.of("x.cml", "gen_y.cml", "draft.cml", "#z.cml", "!w.cml", "n1.cml");
    private static final List<String> PATTERNS = List.of(
            "*.cml",
            "gen_*",
            "gen",
            "gen/",
            "/gen",
            "a/b",
            "a/*",
            "a/**",
            "**/gen",
            "a/**/x.cml",
            "/x.cml",
            "draft.cml  ",
            "x.cml/",
            "out dir/",
            "\\#z.cml",
            "#z.cml",
            "\\!w.cml",
            "n[0-9].cml",
            "[!a-m]*.cml",
            "?.cml",
            "*",
            "*/",
            "b/",
            "/*/x.cml",
            "**/b/*.cml",
            "n[[:digit:]].cml",
            "a/**/",
            "");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23})
    void aWalkFindsWhatGitLists(int seed) throws Exception {
        Random random = new Random(seed);
        Set<String> expected = new TreeSet<>();
        git("", "init", "--object-format=" + (seed % 5 == 4 ? "sha256" : "sha1"));
        git("", "config", "index.version", String.valueOf(2 + seed % 3));
        git("", "config", "core.splitIndex", String.valueOf(seed % 4 == 3));
        git("", "config", "splitIndex.maxPercentChange", "100");
        populate("", random);
        if (seed % 2 == 0) {
            git("", "init", "nested");
            populate("nested/", random);
        }
        for (String listed : listedBy("")) {
            if (listed.equals("nested/")) {
                listedBy(listed).forEach(inner -> expected.add(listed + inner));
            } else {
                expected.add(listed);
            }
        }
        expected.removeIf(path -> !path.endsWith(".cml"));
        assertThat(checked(cli)).isEqualTo(expected);
        // This takes its list from git, and walks only the nested repository.
        assertThat(cli.run("check --since HEAD --format json").json().findValuesAsText("path"))
                .hasSameElementsAs(expected);
    }

    private void populate(String top, Random random) throws Exception {
        List<String> forced = new ArrayList<>(List.of(NAMES.get(0)));
        cli.write(top + NAMES.get(0), BAD);
        for (String folder : FOLDERS) {
            for (String name : NAMES) {
                if (random.nextInt(3) > 0) {
                    cli.write(top + folder + name, BAD);
                    if (random.nextInt(5) == 0) {
                        forced.add(folder + name);
                    }
                }
            }
            if (folder.isEmpty() || random.nextInt(3) == 0) {
                cli.write(top + folder + ".gitignore", patterns(random));
            }
        }
        cli.write(top + ".git/info/exclude", patterns(random));
        cli.write(top + ".git/my ignores #1", patterns(random));
        git(top, "config", "core.excludesFile", ".git/my ignores #1");
        git(top, Stream.concat(Stream.of("add", "-f", "--"), forced.stream()).toArray(String[]::new));
        git(top, "rm", "--cached", "--", forced.get(random.nextInt(forced.size())));
    }

    private static String patterns(Random random) {
        return random.ints(random.nextInt(4), 0, PATTERNS.size())
                .mapToObj(pick -> (random.nextInt(4) == 0 ? "!" : "") + PATTERNS.get(pick) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aLinkedWorkTreeSharesTheExcludesAndHasItsOwnIndex() throws Exception {
        git("", "init");
        git("", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--allow-empty", "-m", "Start");
        git("", "worktree", "add", "linked");
        cli.write(".git/info/exclude", "draft*\n");
        List.of("a.cml", "draft.cml", "draft-kept.cml").forEach(name -> cli.write("linked/" + name, BAD));
        git("linked", "add", "-f", "draft-kept.cml");
        assertThat(checked(new Cli(cli.root.resolve("linked")))).containsExactly("a.cml", "draft-kept.cml");
    }

    @Test
    void aDamagedIndexIsAnError() throws Exception {
        git("", "init");
        cli.write(".gitignore", "b.cml");
        List.of("a.cml", "b.cml").forEach(name -> cli.write(name, BAD));
        git("", "add", "-f", "b.cml");
        assertThat(checked(cli)).containsExactly("a.cml", "b.cml");
        cli.write(".git/index", "damaged");
        Cli.Result result = cli.run("check");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("cannot read the git repository", "index");
    }

    private static Set<String> checked(Cli cli) {
        return new TreeSet<>(
                cli.run("check --format json").json().get("findings").findValuesAsText("path"));
    }

    private List<String> listedBy(String top) throws Exception {
        return List.of(git(top, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
                .split("\0", -1));
    }
}
