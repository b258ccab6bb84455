package dev.manifestlint.cli;

import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.NewText;
import dev.manifestlint.engine.vfs.UserFiles;
import dev.manifestlint.report.DiffReport;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.List;

/** Carries out changes to users' files, or prints them as a patch, and tells of each file that it leaves out. */
final class FileRewriter {
    private final Terminal terminal;
    private final UserFiles files;

    /** {@code named} are the paths on the command line. */
    FileRewriter(Terminal terminal, Path sourceRoot, List<Path> named) {
        this.terminal = terminal;
        this.files =
                new UserFiles(sourceRoot, named.stream().map(terminal::resolve).toList());
    }

    /** Returns whether the file was written. */
    boolean save(NewText change) {
        String obstacle = files.rewrite(change);
        if (obstacle != null) {
            terminal.tell("did not change " + change.original() + ": " + obstacle);
        }
        return obstacle == null;
    }

    void printPatch(List<NewText> changes) {
        Path here = DiskTree.real(terminal.directory());
        Path top = SourceRoot.around(here, new DiskTree());
        DiffReport patch = new DiffReport(!here.equals(top), terminal.outMayBeShown());
        terminal.print(out -> {
            for (NewText change : changes) {
                if (files.isOutside(change.original())) {
                    leaveOut(change, "a symbolic link leads from it to a file outside the project");
                } else if (!patch.write(pathFrom(top, change.original()), change.original(), change.text(), out)) {
                    leaveOut(change, "it is not in UTF-8");
                }
            }
        });
    }

    private static String pathFrom(Path top, SourceFile file) {
        // git does not patch through a link.
        Path real = DiskTree.real(file.location());
        return real.startsWith(top) ? SourceRoot.relative(top, real) : file.path();
    }

    private void leaveOut(NewText change, String reason) {
        terminal.tell("left " + change.original() + " out of the patch: " + reason);
    }
}
