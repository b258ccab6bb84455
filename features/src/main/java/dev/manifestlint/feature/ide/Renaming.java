package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renames a child, collection or environment, together with every reference to it. */
public final class Renaming {
    private Renaming() {}

    /** The name at an offset, if it is one that can be renamed; else null. */
    public static @Nullable Span nameAt(Snapshot snapshot, Target file, int offset) {
        Cursor cursor = Cursor.at(snapshot.project().document(file.path()), offset);
        Token token = cursor.token();
        String name = token == null || cursor.atKey() || file.format() != Format.CML ? null : LocalNames.at(cursor);
        return token == null
                        || name == null
                        || LocalNames.around(snapshot.project(), file.path(), name)
                                .declarations()
                                .isEmpty()
                ? null
                : LocalNames.spanOf(token.span());
    }

    /**
     * The edits, which may be in several files. Throws {@link UsageException} if the renaming could break something.
     */
    public static List<Edit> edits(Snapshot snapshot, Target file, int offset, String typed) {
        if (nameAt(snapshot, file, offset) == null) {
            throw new UsageException("Only a declared child, collection or environment can be renamed.");
        }
        Project project = snapshot.project();
        String old = Objects.requireNonNull(LocalNames.at(Cursor.at(project.document(file.path()), offset)));
        String name = typed.startsWith("#") ? typed.substring(1) : typed;
        LocalNames names = LocalNames.around(project, file.path(), old);
        for (Document document : names.documents()) {
            if (!document.whole()) {
                throw new UsageException(document.file() + " does not parse, so a reference in it could be missed.");
            }
        }
        Span declaration = names.declarations().get(0);
        Cursor declared = Cursor.at(project.document(declaration.file().location()), declaration.start());
        String problem = new TableProbe(declared, Format.CML, project.settings().dialect()).problemWith(name);
        if (problem != null) {
            throw new UsageException("`" + name + "` is not a valid name: " + problem + ".");
        } else if (!name.equals(old) && names.declares(name)) {
            throw new UsageException("The name `" + name + "` is taken.");
        }
        return Stream.concat(names.declarations().stream(), names.references().stream())
                .sorted()
                .map(span -> new Edit(span, name))
                .toList();
    }
}
