package dev.manifestlint.engine.input.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.DeclaredBySdk;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.SetBySdk;
import dev.manifestlint.fact.cml.SuppliedBySdk;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.include.Include;
import java.util.List;
import java.util.Locale;

/**
 * What an include that could not be read adds to a manifest, or may add. For an SDK shard that is little, in any version
 * of it, so the rest of the manifest can still be checked in full.
 */
final class AbsentShards {
    private AbsentShards() {}

    static void allowFor(Include include, Facts facts) {
        SdkShard shard = include.wellKnown() ? SdkShard.named(include.path()) : null;
        if (shard == null) {
            facts.hideEverything();
            return;
        }
        for (String part : shard.mayAdd()) {
            hide(Tables.words(part), facts);
        }
        Dialect dialect = facts.manifest.dialect();
        for (String entry : shard.adds(dialect)) {
            facts.add(supplied(include, Tables.words(entry)));
        }
        for (String name : Tables.words(String.join(" ", shard.lines("declares", dialect)))) {
            facts.add(new DeclaredBySdk(facts.manifest, include.span(), include.path(), name));
        }
        for (String column : List.of("sets", "lists")) {
            for (String setting : shard.lines(column, dialect)) {
                List<String> words = Tables.words(setting);
                facts.add(new SetBySdk(
                        facts.manifest,
                        include.span(),
                        include.path(),
                        facts.nextOrder(),
                        words.get(0),
                        words.get(1),
                        words.get(2),
                        column.equals("lists")));
            }
        }
    }

    /** A section, a type and a name; then an availability, or {@code or} and a dictionary. */
    private static SuppliedBySdk supplied(Include include, List<String> words) {
        return new SuppliedBySdk(
                include.manifest(),
                include.span(),
                include.path(),
                Section.valueOf(constant(words.get(0))),
                CapabilityType.valueOf(constant(words.get(1))),
                words.get(2),
                words.size() == 4 ? Availability.valueOf(constant(words.get(3))) : Availability.REQUIRED,
                words.size() == 5 ? words.get(4) : "");
    }

    private static void hide(List<String> partAndNames, Facts facts) {
        switch (partAndNames.get(0)) {
            case "anything" -> facts.hideEverything();
            case "facets" -> facts.hideFacets();
            default ->
                facts.hide(
                        Unseen.Part.valueOf(constant(partAndNames.get(0))),
                        partAndNames.subList(1, partAndNames.size()).toArray(new String[0]));
        }
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}
