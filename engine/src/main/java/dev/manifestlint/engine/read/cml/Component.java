package dev.manifestlint.engine.read.cml;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.project.include.IncludeTree;
import dev.manifestlint.fact.Manifest;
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

    public <T> List<T> all(Class<T> type) {
        return FactLists.ofType(facts, type);
    }
}
