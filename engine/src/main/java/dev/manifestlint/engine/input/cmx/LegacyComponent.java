package dev.manifestlint.engine.input.cmx;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.Manifest;
import java.util.List;

/**
 * A CMX manifest with its includes, or a {@code meta/sandbox} or {@code meta/runtime} file, read in full.
 *
 * @param roots the checked top-level objects of its files, included ones first
 * @param facts its content, for the CMX rules
 * @param problems what is wrong with its files as files, for the input rules
 */
public record LegacyComponent(IncludeTree tree, List<ObjectNode> roots, List<Object> facts, List<Object> problems) {
    public Manifest manifest() {
        return tree.manifest();
    }

    public <T> List<T> all(Class<T> type) {
        return FactLists.ofType(facts, type);
    }
}
