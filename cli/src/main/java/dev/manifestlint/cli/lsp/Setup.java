package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;

/** How a folder is checked, and where its configuration is or would be. */
public record Setup(Settings settings, Reviewer reviewer, Path configuration) {
    /**
     * Applies the options and the configuration. The command line implements it, so that the two cannot disagree.
     */
    public interface Source {
        /**
         * The setup that {@code check} would use in the folder. An invalid file causes the same exception as in
         * {@code check}.
         */
        Setup read(Path folder, FileTree tree);

        /** The setup from the command-line options alone, without a configuration file. */
        Setup unconfigured(Path folder);

        /** Reports a crash on standard error as {@code check} does, and returns the line for the editor's own log. */
        String tellOfCrash(String description, Throwable failure);
    }
}
