package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** A file's share of a merged manifest. */
record Part(IncludedFile file, ObjectNode root) {
    boolean included() {
        return file.includer() != null;
    }

    /** Whether another part was reached through this one. */
    boolean includes(Part other) {
        for (IncludedFile above = other.file.includer(); above != null; above = above.includer()) {
            if (above.file() == file.file()) {
                return true;
            }
        }
        return false;
    }

    /** The objects in a list. */
    List<ObjectNode> entries(String key) {
        return objectsIn(root, key);
    }

    static List<ObjectNode> objectsIn(ObjectNode owner, String key) {
        List<ObjectNode> objects = new ArrayList<>();
        for (Node item : owner.itemsOf(key)) {
            if (item instanceof ObjectNode object) {
                objects.add(object);
            }
        }
        return objects;
    }
}
