package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.include.Include;
import java.util.List;

/**
 * A CML manifest read in full.
 *
 * @param facts its content, for the CML rules
 * @param problems what is wrong with its files as files, for the input rules
 */
public record Component(IncludeTree tree, List<Object> facts, List<Object> problems) {
    public Manifest manifest() {
        return tree.manifest();
    }

    /** Whether an include is not where the user said that includes are, which is an error even for an SDK shard. */
    public boolean lacksAShard() {
        return tree.unresolved().stream().anyMatch(Include::searchPathGiven);
    }

    public <T> List<T> all(Class<T> type) {
        return FactLists.ofType(facts, type);
    }
}
