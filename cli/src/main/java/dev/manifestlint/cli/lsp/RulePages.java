package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.report.RuleDocs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Markdown pages that diagnostics link to, one for each rule. They are kept in the cache, so links work offline.
 */
final class RulePages {
    private final Path folder;
    private final Map<String, Optional<String>> uris = new HashMap<>();

    RulePages(Path cache) {
        this.folder = cache.resolve("rule-pages").resolve(Version.NUMBER);
    }

    /** Null if the page cannot be written. */
    @Nullable
    String uriOf(RuleDescription rule) {
        return uris.computeIfAbsent(rule.id(), unused -> write(rule)).orElse(null);
    }

    private Optional<String> write(RuleDescription rule) {
        Path page = folder.resolve(rule.id() + ".md");
        try {
            Files.createDirectories(page.getParent());
            Files.writeString(page, "# " + rule.id() + "\n\n" + RuleDocs.markdown(rule));
            return Optional.of(Uris.of(page));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }
}
