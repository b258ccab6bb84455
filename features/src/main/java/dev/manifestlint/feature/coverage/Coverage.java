package dev.manifestlint.feature.coverage;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.CheckedUses;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.UnverifiedReason;
import dev.manifestlint.fact.route.UseVerdict;
import dev.manifestlint.source.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How many of the checked components' uses are verified, and why the rest are not. */
public final class Coverage {
    /**
     * A use that is not verified.
     *
     * @param span the use; or, if that is in a shard, the include in the component's own file that leads to it
     */
    public record Unverified(Span span, String type, String name, UseVerdict.Stop stop) {}

    /** The uses whose routes stop in one manifest, and that one change would let go on. */
    public record Obstacle(Manifest manifest, String remedy, List<Unverified> uses) {}

    /** The uses that are unverified for one reason. The obstacle that stops the most comes first. */
    public record Group(UnverifiedReason reason, List<Obstacle> obstacles) {
        public int size() {
            return obstacles.stream()
                    .mapToInt(obstacle -> obstacle.uses().size())
                    .sum();
        }
    }

    private final Project project;
    private final int uses;
    private final List<Unverified> unverified = new ArrayList<>();
    private final List<UnreadPart> unread;

    public Coverage(Analysis analysis) {
        CheckedUses checked = analysis.uses();
        project = analysis.project();
        uses = checked.verdicts().size();
        for (UseVerdict verdict : checked.verdicts()) {
            Use use = verdict.use();
            UseVerdict.Stop stop = verdict.stop();
            if (stop != null) {
                unverified.add(new Unverified(
                        ComponentManifests.inOwnFile(project, use.manifest(), use.span()),
                        use.type().key(),
                        use.name(),
                        stop));
            }
        }
        unverified.sort(Comparator.comparing(Unverified::span)
                .thenComparing(Unverified::name)
                .thenComparing(Unverified::type));
        Set<UnreadPart> parts = new TreeSet<>(
                Comparator.comparing((UnreadPart part) -> part.place().span())
                        .thenComparing(part -> part.place().label()));
        checked.components().forEach(component -> parts.addAll(UnreadPart.hidingUsesOf(project, component)));
        analysis.selection().unreadable().forEach(folder -> parts.add(UnreadPart.ofFolder(folder)));
        unread = List.copyOf(parts);
    }

    public int uses() {
        return uses;
    }

    public int verified() {
        return uses - unverified.size();
    }

    /** Sorted by place. */
    public List<Unverified> unverified() {
        return Collections.unmodifiableList(unverified);
    }

    /** The places that may hold more uses than were counted, sorted. */
    public List<UnreadPart> unread() {
        return unread;
    }

    /** The verified share, rounded down to a tenth so that only a full one reads 100. */
    public BigDecimal percent() {
        return total() == 0 ? BigDecimal.valueOf(1000, 1) : BigDecimal.valueOf(verified() * 1000L / total(), 1);
    }

    /** Compares without rounding. */
    public boolean isBelow(BigDecimal percent) {
        return BigDecimal.valueOf(verified() * 100L).compareTo(percent.multiply(BigDecimal.valueOf(total()))) < 0;
    }

    /** An unread place counts as one unverified use, so that a project that has one is never fully verified. */
    private int total() {
        return uses + unread.size();
    }

    /** Largest first. */
    public List<Group> groups() {
        Remedies remedies = new Remedies(project);
        Map<UnverifiedReason, Map<List<Object>, Obstacle>> byReason = new EnumMap<>(UnverifiedReason.class);
        for (Unverified use : unverified) {
            Manifest manifest = use.stop().manifest();
            String remedy = remedies.of(use.stop());
            byReason.computeIfAbsent(use.stop().reason(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            List.of(manifest, remedy), unused -> new Obstacle(manifest, remedy, new ArrayList<>()))
                    .uses()
                    .add(use);
        }
        List<Group> groups = new ArrayList<>();
        byReason.forEach((reason, obstacles) -> groups.add(new Group(
                reason,
                obstacles.values().stream()
                        .sorted(Comparator.comparingInt(
                                obstacle -> -obstacle.uses().size()))
                        .toList())));
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        return groups;
    }
}
