package dev.manifestlint.engine.vfs.git;

import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit to reading. Left alone, it starts git to find the system's configuration, writes probe files to measure
 * the file system's clock, and saves the result in the user's home.
 */
final class QuietJGit extends SystemReader.Delegate {
    private static final long CLOCK_SECONDS = 2;

    private QuietJGit(SystemReader usual) {
        super(usual);
    }

    static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof QuietJGit)) {
            SystemReader.setInstance(new QuietJGit(SystemReader.getInstance()));
        }
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
        FileBasedConfig usual = super.openUserConfig(parent, fs);
        return new FileBasedConfig(usual.getBaseConfig(), usual.getFile(), fs) {
            /** Says that every clock is as coarse as the coarsest, so that none is measured. */
            @Override
            public long getTimeUnit(String section, String subsection, String name, long otherwise, TimeUnit unit) {
                return section.equals("filesystem")
                        ? unit.convert(CLOCK_SECONDS, TimeUnit.SECONDS)
                        : super.getTimeUnit(section, subsection, name, otherwise, unit);
            }
        };
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
        return new Blank(fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
        return new Blank(fs);
    }

    /** A configuration without a file. */
    private static final class Blank extends FileBasedConfig {
        Blank(FS fs) {
            super(null, null, fs);
        }

        @Override
        public void load() {}

        @Override
        public boolean isOutdated() {
            return false;
        }
    }
}
