package dev.manifestlint.feature;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.rules.Scratch;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with an empty project on disk. */
public abstract class FeatureTest {
    protected static final String GOOD = "{ program: { runner: 'elf', binary: 'bin/app' } }\n";

    protected Scratch project;

    @BeforeEach
    protected void makeProject(@TempDir Path folder) {
        project = new Scratch(folder);
    }

    /** A CMX manifest with this content in its sandbox. Single quotes stand for double ones. */
    protected static String cmx(String sandbox) {
        return "{ \"program\": { \"binary\": \"bin/app\" },\n  \"sandbox\": { " + sandbox.replace('\'', '"') + " } }\n";
    }

    protected String read(String path) {
        try {
            return Files.readString(project.root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A check of the files as they are now, with the command line's options and paths. */
    protected Scratch.Check check(String options) {
        return project.check(options, Scratch.PRELOADED);
    }

    protected Snapshot snapshot() {
        return check("").workspace().snapshot();
    }

    /** Such as "a.cml:3". */
    protected static String lineOf(Span span) {
        return span.file().path() + ":" + span.line();
    }
}
