package dev.manifestlint.engine.rule;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.packaging.PackageListing;
import dev.manifestlint.fact.packaging.ProgramFile;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.fact.zzup.ImageDefect;
import dev.manifestlint.finding.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of a custom rule file that compile, but cannot work as intended. */
final class CustomRuleWarnings {
    private static final Set<String> OPEN_PACKAGES = Set.of("cml", "cmx", "include", "packaging", "zzup");

    /** Facts in those packages that go only to rule sets which are closed to custom rules. */
    private static final Set<Class<?>> CLOSED = Set.of(ProgramFile.class, PackageListing.class);

    private CustomRuleWarnings() {}

    static List<String> in(String fileName, String drl, RuleBase base, Collection<String> described) {
        DrlErrorLocator lines = new DrlErrorLocator(drl);
        List<String> warnings = new ArrayList<>();
        Set<String> ids = new TreeSet<>();
        base.ruleNames().forEach(name -> ids.add(RuleDescription.idOf(name)));
        Set<String> undescribed = new TreeSet<>(ids);
        undescribed.removeAll(described);
        for (String id : described) {
            if (!ids.contains(id)) {
                String near =
                        undescribed.size() == 1 ? undescribed.iterator().next() : Spelling.nearest(id, undescribed);
                warnings.add(
                        fileName + ":" + lines.lineOf(Math.max(drl.indexOf("@rule " + id + " "), 0)) + ": `@rule " + id
                                + "` is not the name of any rule, so its level and description are not used."
                                + (near == null ? "" : " Did you mean `" + near + "`?"));
            }
        }
        String code = DrlErrorLocator.codeOf(drl);
        for (Class<?> type : base.matchedTypes()) {
            if (!isInSessions(type) && !mayInsert(code, type)) {
                Matcher pattern = Pattern.compile("\\b" + type.getSimpleName() + "\\s*\\(")
                        .matcher(code);
                warnings.add(fileName + ":" + lines.lineOf(pattern.find() ? pattern.start() : 0)
                        + ": Custom rules never see `"
                        + type.getSimpleName() + "` as a fact, so this pattern matches nothing."
                        + " The manual's page on custom rules lists the facts.");
            }
        }
        return warnings;
    }

    /** A fact that a reader gives names its manifest, or is one of the few that stand for a file. */
    private static boolean isInSessions(Class<?> type) {
        if (!type.getName().startsWith("dev.manifestlint.")) {
            return true;
        }
        String area = type.getPackageName().replaceFirst("^dev\\.manifestlint\\.fact\\.", "");
        boolean aboutManifest = type.isInterface()
                || Arrays.stream(type.getMethods())
                        .anyMatch(method -> method.getName().equals("manifest"));
        return type == Manifest.class
                || type == Route.class
                || type == Embedded.class
                || type == ImageDefect.class
                || (OPEN_PACKAGES.contains(area)
                        && aboutManifest
                        && !Derived.class.isAssignableFrom(type)
                        && !CLOSED.contains(type));
    }

    /** Whether the file inserts one itself, or inserts something that it has not just made and that could be one. */
    private static boolean mayInsert(String code, Class<?> type) {
        return Pattern.compile("\\binsert(Logical)?\\s*+\\(\\s*+(?!new\\b)|\\bnew\\s++[\\w.]*\\b" + type.getSimpleName()
                        + "\\b")
                .matcher(code)
                .find();
    }
}
