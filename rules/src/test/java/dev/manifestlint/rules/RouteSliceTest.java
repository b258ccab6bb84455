package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.include.Includers;
import dev.manifestlint.engine.project.realm.Realms;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.read.route.Family;
import dev.manifestlint.engine.read.route.RouteFacts;
import dev.manifestlint.engine.rule.DraftFinding;
import dev.manifestlint.engine.rule.Judgement;
import dev.manifestlint.engine.rule.Verdicts;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Judging only what bears on one manifest must find, about that manifest, what judging its whole family does. */
class RouteSliceTest {
    private static final List<String> NAMES = List.of("alpha.One", "alpha.Ones", "beta.Two", "gamma.Three");
    private static final List<String> TYPES =
            List.of("protocol", "protocol", "protocol", "directory", "storage", "runner");

    @TempDir
    Path folder;

    private int findings;
    private int narrowed;

    @Test
    void onEveryFixture() throws IOException {
        for (Fixture fixture : Fixture.all()) {
            if (fixture.files().values().stream().anyMatch(text -> text.contains("children"))) {
                compare(
                        fixture.writeUnder(folder)
                                .check(
                                        fixture.options() + " --dialect "
                                                + fixture.dialects().get(0).id(),
                                        Scratch.PRELOADED)
                                .workspace()
                                .snapshot()
                                .project(),
                        fixture.title());
            }
        }
        assertThat(narrowed).isGreaterThan(20);
    }

    @Test
    void onRandomRealms() {
        for (int seed = 0; seed < Integer.getInteger("realms", 40); seed++) {
            Random random = new Random(seed);
            Scratch project = new Scratch(folder);
            for (int index = 0; index < 9; index++) {
                project.write("m" + index + ".cml", manifest(index, random));
            }
            compare(project.check("", Scratch.PRELOADED).workspace().snapshot().project(), "seed " + seed);
        }
        assertThat(narrowed).isGreaterThan(100);
        assertThat(findings).isGreaterThan(500);
    }

    private void compare(Project project, String title) {
        Realms realms = RouteFacts.realms(project);
        for (Path file : Inventory.of(project, Format.CML)) {
            Set<Path> focus = new TreeSet<>(Includers.of(project, Format.CML, List.of(file)));
            focus.add(file);
            for (Set<Path> members : realms.families(realms.around(focus))) {
                Family family = Family.around(project, members, focus);
                for (Unit slice : RouteFacts.units(project, family)) {
                    Unit whole = new Unit(RuleSet.ROUTES, slice.file(), RouteFacts.of(project, family));
                    if (slice.facts().size() < whole.facts().size()) {
                        List<Finding> expected = touching(file, whole, project);
                        assertThat(touching(file, slice, project))
                                .as("%s in %s", project.relative(file), title)
                                .isEqualTo(expected);
                        findings += expected.size();
                        narrowed++;
                    }
                }
            }
        }
    }

    private static List<Finding> touching(Path file, Unit unit, Project project) {
        Judgement judgement = Scratch.PRELOADED.judge(List.of(unit)).get(0);
        assertThat(judgement.crashes()).isEmpty();
        List<DraftFinding> drafts = judgement.drafts().stream()
                .filter(draft -> draft.touches(each -> each.location().equals(file)))
                .toList();
        return Verdicts.settle(
                drafts, Scratch.PRELOADED.catalog(), project.settings().dialect());
    }

    /** The first three have children, some of them shared. Few names are used, so that routes often meet and often break. */
    private static String manifest(int index, Random random) {
        List<Integer> below = index == 0
                ? List.of(1, 2, 3)
                : index == 1 ? List.of(4, 5, 6) : index == 2 ? List.of(5 + random.nextInt(3), 8) : List.of();
        List<String> children = below.stream().map(child -> "#c" + child).toList();
        List<String> sources =
                Stream.concat(children.stream(), Stream.of("self")).toList();
        Map<String, List<String>> lists = new TreeMap<>();
        BiConsumer<String, String> add = (key, members) ->
                lists.computeIfAbsent(key, unused -> new ArrayList<>()).add("{ " + members + " }");
        below.forEach(child -> add.accept(
                "children",
                "name: 'c" + child + "', url: '#meta/m" + child + ".cm'"
                        + (random.nextInt(4) == 0 ? ", environment: '#env'" : "")));
        if (!below.isEmpty()) {
            add.accept(
                    "environments",
                    "name: 'env', extends: '%s', __stop_timeout_ms: 1, runners: [ { runner: '%s', from: '%s' } ]"
                            .formatted(
                                    pick(random, List.of("realm", "none")),
                                    pick(random, NAMES),
                                    pick(random, sources)));
        }
        for (int entry = 0; entry < 3; entry++) {
            String type = pick(random, TYPES.subList(0, 5));
            add.accept("use", capability(type, random) + (type.equals("protocol") ? "" : ", path: '/" + entry + "'"));
            type = pick(random, TYPES);
            add.accept(
                    "capabilities",
                    capability(type, random)
                            + (type.equals("storage")
                                    ? ", from: 'parent', backing_dir: '" + pick(random, NAMES) + "'"
                                    : ", path: '/" + entry + "'"));
            add.accept(
                    "expose",
                    routed(pick(random, TYPES).replace("storage", "protocol"), pick(random, sources), random));
        }
        for (int entry = 0; entry < 6 * below.size(); entry++) {
            String target = random.nextInt(8) == 0 ? pick(random, List.of("all", "#gone")) : pick(random, children);
            add.accept(
                    "offer",
                    routed(pick(random, TYPES), random.nextBoolean() ? "parent" : pick(random, sources), random)
                            + ", to: [ '" + target + "' ]");
        }
        if (random.nextInt(6) == 0) {
            add.accept("use", "protocol: '" + pick(random, NAMES) + "', from: 'parent/bundle', path: '/b'");
        }
        if (!below.isEmpty() && random.nextInt(3) == 0) {
            add.accept("capabilities", "dictionary: 'bundle'");
            add.accept(
                    "offer",
                    "dictionary: 'bundle', from: '" + pick(random, List.of("self", "parent")) + "', to: '"
                            + pick(random, children) + "'");
            add.accept("offer", routed("protocol", pick(random, sources), random) + ", to: 'self/bundle'");
        }
        StringBuilder text = new StringBuilder("{ program: { runner: '" + pick(random, NAMES) + "' },\n");
        lists.forEach((key, entries) -> text.append(key + ": [\n" + String.join(",\n", entries) + " ],\n"));
        return text + "}";
    }

    private static String capability(String type, Random random) {
        return type + ": '" + pick(random, NAMES) + "'"
                + (type.equals("directory") ? ", rights: [ '" + pick(random, List.of("r*", "rw*")) + "' ]" : "");
    }

    private static String routed(String type, String source, Random random) {
        return capability(type, random) + ", from: '" + source + "'"
                + (random.nextInt(4) == 0 ? ", as: '" + pick(random, NAMES) + "'" : "")
                + (random.nextInt(6) == 0 ? ", availability: 'optional'" : "");
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
