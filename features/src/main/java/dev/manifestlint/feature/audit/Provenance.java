package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.git.GitRepository;
import dev.manifestlint.engine.vfs.git.Revision;
import dev.manifestlint.engine.vfs.git.Subject;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was audited.
 *
 * @param commit empty if the project is in no git repository that can be read, or that has no commit yet
 * @param edited whether any manifest differs from that commit
 */
public record Provenance(String project, String commit, boolean edited) {
    /** For a report that does not show it, and so need not read git. */
    public static final Provenance UNASKED = new Provenance("", "", false);

    /** {@code name} is null for the name of the source root. */
    public static Provenance of(@Nullable String name, Path sourceRoot, FileTree tree) {
        String project = name != null
                ? name
                : Objects.requireNonNullElse(sourceRoot.getFileName(), sourceRoot)
                        .toString();
        try (GitRepository repository = GitRepository.around(sourceRoot, tree, sourceRoot, Map.of())) {
            Revision head =
                    repository.view(new Subject.OnDisk(true), "HEAD").bases().get(0);
            boolean edited = head.differences().stream()
                    .anyMatch(path -> path.startsWith(sourceRoot) && Format.byName(path) != null);
            return new Provenance(project, head.id(), edited);
        } catch (UsageException noHistory) {
            return new Provenance(project, "", false);
        }
    }
}
