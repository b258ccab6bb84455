package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.FaultyFile;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskWatch;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The workspace of one folder, kept in step with the disk and its configuration. */
final class OpenProject {
    private final Path folder;
    private final Setup.Source source;
    private final RuleBook rules;
    private final DiskWatch watch = new DiskWatch();
    private final Workspace workspace;
    private final Map<Path, Review> reviews = new HashMap<>();
    private Setup setup;
    private boolean configured;
    private String fault = "";

    OpenProject(Path folder, Setup.Source source, RuleBook rules) {
        this.folder = folder;
        this.source = source;
        this.rules = rules;
        this.setup = source.unconfigured(folder);
        this.workspace = new Workspace(watch.tree(), setup.settings(), rules);
    }

    DiskWatch watch() {
        return watch;
    }

    void edit(Buffer buffer) {
        workspace.edit(buffer.path(), buffer.text());
        invalidate(Format.byName(buffer.path()) == null);
    }

    void discard(Path path) {
        // The file was not watched while it was open, so its content on disk may have changed.
        workspace.changed(List.of(path));
        workspace.discard(path);
        invalidate(true);
    }

    void changed(Collection<Path> paths) {
        workspace.changed(paths);
        invalidate(true);
    }

    private void invalidate(boolean setupToo) {
        reviews.clear();
        configured &= !setupToo;
    }

    /**
     * The current setup. While the configuration or baseline is invalid, it is the last valid setup, or the default.
     */
    Setup setup() {
        if (!configured) {
            configured = true;
            try {
                setup = source.read(folder, workspace.snapshot().tree());
                workspace.configure(setup.settings());
                fault = "";
            } catch (FaultyFile faulty) {
                fault = String.valueOf(faulty.explainedBy(rules::findingsOf).getMessage());
            } catch (UsageException refused) {
                fault = String.valueOf(refused.getMessage());
            }
        }
        return setup;
    }

    /**
     * The configuration or baseline errors that would stop {@code check}, one on each line. Empty if there are none.
     */
    String fault() {
        setup();
        return fault;
    }

    Snapshot snapshot() {
        setup();
        return workspace.snapshot();
    }

    /** What {@code check} reports if it is given this one file. */
    Review review(Path file) {
        return reviews.computeIfAbsent(
                file, unused -> setup().reviewer().review(snapshot().check(List.of(file), Observer.NONE)));
    }
}
