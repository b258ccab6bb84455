package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.MergedRepeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drops the entries that either compiler would merge away, and records each as a {@link MergedRepeat}. */
final class Merge {
    private final Manifest manifest;
    private final List<Object> facts;

    Merge(Manifest manifest, List<Object> facts) {
        this.manifest = manifest;
        this.facts = facts;
    }

    /** The items of one top-level list that survive, in their order. */
    List<Item> survivors(String section, List<Item> items) {
        boolean severalFiles = !items.isEmpty()
                && items.get(0).entry().file()
                        != items.get(items.size() - 1).entry().file();
        if (!severalFiles && !manifest.fragment()) {
            return items;
        }
        List<Item> kept = new ArrayList<>();
        Map<String, Integer> positions = new HashMap<>();
        for (Item item : items) {
            Integer position = positions.putIfAbsent(item.signature(), kept.size());
            Compilers refusedBy = position == null ? Compilers.BOTH : refusingMerge(section, kept.get(position), item);
            if (position == null || refusedBy == Compilers.BOTH) {
                kept.add(item);
                continue;
            }
            Item earlier = kept.get(position);
            boolean stronger = earlier.availability().isWeakerThan(item.availability());
            boolean redundant = !stronger
                    && (item.part().includes(earlier.part())
                            || item.entry().file() == earlier.entry().file());
            String what = (item.nameKey().equals("name") ? "" : item.nameKey() + " ") + "`"
                    + item.name().value() + "`";
            facts.add(new MergedRepeat(
                    manifest, item.name().span(), earlier.name().span(), what, redundant, refusedBy));
            kept.set(position, stronger ? item : earlier);
        }
        return kept;
    }

    private Compilers refusingMerge(String section, Item earlier, Item later) {
        boolean identical = earlier.wholeEntry().equals(later.wholeEntry());
        boolean mergedToday = switch (section) {
            case "children", "collections" -> false;
            case "environments" ->
                later.node().itemsOf("runners").isEmpty()
                        && later.node().itemsOf("resolvers").isEmpty();
            case "use" -> !later.nameKey().equals("runner");
            case "offer" ->
                (earlier.availability() == Availability.SAME_AS_TARGET)
                        == (later.availability() == Availability.SAME_AS_TARGET);
            default -> earlier.availability() == later.availability();
        };
        // Repeats within one shard vanish as it is merged, but those within the main file stay.
        boolean withinMain =
                earlier.entry().file() == later.entry().file() && !later.part().included() && !manifest.fragment();
        return withinMain ? Compilers.BOTH : Compilers.of(!identical, !mergedToday);
    }
}
