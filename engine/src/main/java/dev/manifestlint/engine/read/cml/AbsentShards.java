package dev.manifestlint.engine.read.cml;

import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.SuppliedBySdk;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.include.Include;
import java.util.List;
import java.util.Locale;

/**
 * What an include that could not be read may add to a manifest. For an SDK shard that is little, in any version of it,
 * so the rest of the manifest can still be checked in full.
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
        for (String route : shard.adds()) {
            List<String> words = Tables.words(route);
            facts.add(new SuppliedBySdk(
                    facts.manifest,
                    include.span(),
                    include.path(),
                    Section.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                    CapabilityType.valueOf(words.get(1).toUpperCase(Locale.ROOT)),
                    words.get(2)));
        }
    }

    private static void hide(List<String> partAndNames, Facts facts) {
        String part = partAndNames.get(0);
        if (part.equals("anything")) {
            facts.hideEverything();
        } else {
            facts.hide(
                    Unseen.Part.valueOf(part.toUpperCase(Locale.ROOT)),
                    partAndNames.subList(1, partAndNames.size()).toArray(new String[0]));
        }
    }
}
