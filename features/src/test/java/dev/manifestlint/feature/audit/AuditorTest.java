package dev.manifestlint.feature.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.feature.FeatureTest;
import dev.manifestlint.feature.migrate.Migration;
import dev.manifestlint.rules.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditorTest extends FeatureTest {
    @BeforeEach
    void writeProject() {
        project.write("lib/shell.shard.cmx", "{ \"sandbox\": { \"features\": [ \"deprecated-shell\" ] } }");
        project.write("lib/tools.shard.cmx", "{ \"include\": [ \"lib/shell.shard.cmx\" ] }");
        project.write("src/a/indirect.cmx", cmx("").replaceFirst("\\{", "{ \"include\": [ \"lib/tools.shard.cmx\" ],"));
        project.write("src/b/direct.cmx", cmx("'features': [ 'deprecated-shell' ], 'dev': [ 'class/input' ]"));
        project.write("src/b/plain.cmx", cmx("'services': [ 'x.P' ]"));
        project.write("src/b/modern.cml", GOOD);
    }

    private Audit audit() {
        Scratch.Check check = check("");
        Analysis analysis = check.analysis();
        return Auditor.audit(
                analysis,
                check.reviewer().review(analysis),
                (component, findings) -> new Migration(component, findings, analysis.project()).blockers());
    }

    @Test
    void followsIncludesAndCountsComponentsOnly() {
        Audit audit = audit();
        assertThat(audit.grouped(Request.Category.DEPRECATED_FEATURE).get(0)).hasSize(2);
        assertThat(audit.components())
                .map(Audit.Subject::path)
                .containsExactly("src/a/indirect.cmx", "src/b/direct.cmx", "src/b/modern.cml", "src/b/plain.cmx");
        assertThat(audit.requests().get(0).sources()).singleElement().satisfies(source -> {
            assertThat(lineOf(source.span())).isEqualTo("lib/shell.shard.cmx:1");
            assertThat(source.chain()).isEqualTo("src/a/indirect.cmx:1 -> lib/tools.shard.cmx:1");
        });
        assertThat(audit.components().get(1).blockers()).isNotEmpty();
        assertThat(audit.components().get(3).blockers()).isEmpty();
    }

    @Test
    void findsUnlistedUsesAndUnneededEntries() {
        project.write("lists/deprecated_shell_allowlist_eng.txt", """
                # Reviewed.
                fuchsia-pkg://example.com/direct#meta/direct.cmx
                fuchsia-pkg://example.com/plain#meta/plain.cmx
                """);
        AllowListCheck lists = AllowListCheck.of(
                audit(), project.root.resolve("lists"), snapshot().project());
        assertThat(lists.unlisted()).map(request -> request.component().path()).containsExactly("src/a/indirect.cmx");
        assertThat(lists.unneeded()).map(entry -> entry.line().line()).containsExactly(3);
    }
}
