package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.include.Include;
import java.util.ArrayList;
import java.util.List;

/**
 * The main file of a manifest and all that it includes, each file once.
 *
 * @param files each file comes after the files that it includes, so the main file is last
 * @param includes a fact for every include string in these files
 */
public record IncludeTree(Manifest manifest, List<IncludedFile> files, List<Include> includes) {
    /** The includes whose content is unknown. One that closes a cycle is known: its file has been read. */
    public List<Include> unresolved() {
        List<Include> unresolved = new ArrayList<>();
        for (Include include : includes) {
            if (include.outcome() != Include.Outcome.FOUND && include.outcome() != Include.Outcome.CYCLE) {
                unresolved.add(include);
            }
        }
        return unresolved;
    }

    /** The includes with any outcome other than {@code FOUND}, cycles included. */
    public List<Include> faultyIncludes() {
        List<Include> faulty = new ArrayList<>(includes);
        faulty.removeIf(include -> include.outcome() == Include.Outcome.FOUND);
        return faulty;
    }

    public Document main() {
        return files.get(files.size() - 1).document();
    }
}
