package dev.manifestlint.engine.project;

import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.fact.input.LoadedFile;
import java.util.List;
import java.util.stream.Stream;

/** The files that decide which other files are part of a project, and the folders that cannot be listed. */
public final class LayoutKind implements InputKind {
    @Override
    public List<FilePattern> otherFiles() {
        return Stream.concat(Checkout.MARKERS.stream(), Stream.of(GitIgnores.FILE_NAME))
                .map(FilePattern::new)
                .toList();
    }

    @Override
    public void plan(Plan plan) {
        for (LoadedFile folder : plan.selection().unreadable()) {
            plan.check(
                    folder.file().location(), () -> List.of(new Unit(RuleSet.INPUT, folder.file(), folder.problems())));
        }
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return Affected.everythingIf(reads(change.path()));
    }
}
