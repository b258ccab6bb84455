package dev.manifestlint.engine.vfs.git;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;

/** Makes the repository in which the launcher rehearses {@code --since}. */
public final class ScratchRepository {
    private ScratchRepository() {}

    /** Its one commit has these texts by their paths, and is packed as a clone's would be. No work tree is written. */
    public static void create(Path top, Map<String, String> texts) throws IOException {
        QuietJGit.install();
        try (FileRepository repository =
                        new FileRepository(top.resolve(Constants.DOT_GIT).toFile());
                ObjectInserter objects = repository.getObjectDatabase().newPackInserter()) {
            repository.create();
            DirCache index = repository.lockDirCache();
            DirCacheBuilder entries = index.builder();
            for (Map.Entry<String, String> text : texts.entrySet()) {
                DirCacheEntry entry = new DirCacheEntry(text.getKey());
                entry.setFileMode(FileMode.REGULAR_FILE);
                entry.setObjectId(
                        objects.insert(Constants.OBJ_BLOB, text.getValue().getBytes(StandardCharsets.UTF_8)));
                entries.add(entry);
            }
            entries.commit();
            PersonIdent nobody = new PersonIdent("", "", Instant.EPOCH, ZoneOffset.UTC);
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(index.writeTree(objects));
            commit.setAuthor(nobody);
            commit.setCommitter(nobody);
            RefUpdate head = repository.updateRef(Constants.HEAD);
            head.setNewObjectId(objects.insert(commit));
            objects.flush();
            head.disableRefLog();
            head.update();
        }
    }
}
