package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;

/** How a folder is checked, and where its configuration is or would be. */
public record Setup(Settings settings, Reviewer reviewer, Path configuration) {
    /** The command line's way from options and configuration to settings, so that the server has none of its own. */
    public interface Source {
        /** As {@code check} would have it if run in the folder. A faulty file ends in the exception that it would get. */
        Setup read(Path folder, FileTree tree);

        /** By the options alone. */
        Setup unconfigured(Path folder);
    }
}
