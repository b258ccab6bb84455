package dev.manifestlint.engine.project;

import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kind of input, such as CML or FIDL. It says which files it reads, which facts they give, and what a change can
 * affect. Discovery, watchers and the output guard know of no other files than those that the kinds name.
 */
public interface InputKind {
    /** The formats of the manifests that it reads. */
    default List<Format> formats() {
        return List.of();
    }

    /** The files that it reads and that are not manifests. {@link Inventory#matching} lists them. */
    default List<FilePattern> otherFiles() {
        return List.of();
    }

    /**
     * Whether it reports on a JSON5 file that is not a manifest. Such a data file can be named on the command line, have
     * suppression comments and be checked in the editor. A walk asks only about {@link #otherFiles} that are named {@code *.json5}.
     */
    default boolean checksDataFile(Project project, Path file) {
        return false;
    }

    /** The format of a file or folder that the user named and whose name implies none; null if it is not this kind's. */
    default @Nullable Format recognise(Project project, Path named) {
        return null;
    }

    /**
     * The format that the content shows, of a file that is named like one of its formats; null if it is another tool's.
     *
     * @param named whether the user named this very file, so that a walk did not just come across it
     */
    default @Nullable Format formatByContent(Project project, Target file, boolean named) {
        return file.format();
    }

    /** The facts of a manifest in one of its formats. {@link Project#unitsOf} remembers them. */
    default List<Unit> read(Project project, Target manifest) {
        throw new IllegalArgumentException(getClass().getSimpleName() + " does not read " + manifest.format());
    }

    /** Adds all the reading that a check needs of this kind. */
    void plan(Plan plan);

    /**
     * The files in which this kind's findings may differ after a change. Every kind is asked about every change, since
     * it may look at the files of others. The default is always right, but makes {@code --since} check everything.
     */
    default Affected affectedBy(FileChange change) {
        return change.mayBeInput() ? Affected.EVERYTHING : Affected.NOTHING;
    }

    /** Whether a file has one of the names that it reads. */
    default boolean reads(Path file) {
        Format format = Format.byName(file);
        return format != null ? formats().contains(format) : FilePattern.anyMatches(otherFiles(), file);
    }
}
