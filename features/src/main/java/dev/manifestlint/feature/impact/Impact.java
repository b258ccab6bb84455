package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.finding.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the edits between two snapshots grant and take away.
 *
 * @param revision the base revision, as the user named it
 * @param changes privileged gains first
 * @param unread the places that kept something from being compared, each of which may hide a gain
 * @param excluded how many changes the configuration keeps out, both before and after the edits
 */
public record Impact(String revision, List<Change> changes, List<Place> unread, int excluded) {
    private static final int MOST_REASONS = 3;

    /** During a merge there is a base for each side, and a change counts only if it is new to all of them. */
    public static Impact since(String revision, List<BaseRevision> bases, Snapshot present) {
        Impact first = new SnapshotComparison(bases.get(0), present).impact(revision);
        List<Change> changes = new ArrayList<>(first.changes);
        Set<Place> unread = new LinkedHashSet<>(first.unread);
        List<Impact> sides = new ArrayList<>(List.of(first));
        for (BaseRevision base : bases.subList(1, bases.size())) {
            Impact other = new SnapshotComparison(base, present).impact(revision);
            Set<List<Object>> alsoNew =
                    other.changes.stream().map(Impact::identityOf).collect(Collectors.toSet());
            changes.removeIf(change -> !alsoNew.contains(identityOf(change)));
            unread.addAll(other.unread);
            sides.add(other);
        }
        // If all could be compared with one side and nothing is gained over it, no gain is new to both.
        if (sides.stream().anyMatch(side -> !side.failsGate())) {
            unread.clear();
        }
        return new Impact(revision, changes, List.copyOf(unread), first.excluded);
    }

    private static List<Object> identityOf(Change change) {
        return List.of(
                change.path(),
                change.receivers(),
                change.route().type(),
                change.route().name(),
                change.widens());
    }

    public boolean widens() {
        return changes.stream().anyMatch(Change::widens);
    }

    /** The verdict of {@code --fail-on-gain}: something is gained, or could not be compared. */
    public boolean failsGate() {
        return widens() || !unread.isEmpty();
    }

    /** Why the gate fails apart from the gains, as a few lines for the user. Empty if everything was compared. */
    public List<String> gateReasons() {
        List<String> reasons = new ArrayList<>();
        for (Place place : unread.subList(0, Math.min(MOST_REASONS, unread.size()))) {
            reasons.add("a gain may be hidden: " + place.span().file().path() + ":"
                    + place.span().line() + " " + place.label());
        }
        if (unread.size() > MOST_REASONS) {
            reasons.add("the report has " + Messages.count(unread.size() - MOST_REASONS, "more such place"));
        }
        return reasons;
    }
}
