package dev.manifestlint.feature.migrate;

import static dev.manifestlint.feature.migrate.CmlDraft.quote;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.input.cmx.CmxReader;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.RuleCategory;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.include.Include;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The CML for a CMX manifest, with its shards written in, or for {@code meta/sandbox}. Whatever has no equivalent is
 * in a comment.
 */
public final class Migration {
    private static final List<String> OWN_KEYS = List.of("binary", "args", "env_vars");

    private final LegacyComponent component;
    private final CmlDraft draft = new CmlDraft();
    private final SandboxMigration sandbox = new SandboxMigration(draft);

    /** {@code findings} are the component's own, so that whatever could not be read is not dropped silently. */
    public Migration(LegacyComponent component, List<Finding> findings, Project project) {
        this.component = component;
        for (Finding finding : findings) {
            if (RuleCategory.SCHEMA.contains(finding.ruleId()) && !RuleTrait.MISSING_INCLUDE.isOn(finding.ruleId())) {
                String line =
                        finding.span().file().line(finding.span().line()).text().strip();
                draft.block(
                        "mistakes in the manifest",
                        CmlDraft.inert(finding.span() + ": " + finding.message() + " The line was: "
                                + Messages.shorten(line, 200)));
            }
        }
        component.tree().includes().forEach(this::migrateInclude);
        migrateProgram(project);
        component.all(SandboxRequest.class).forEach(sandbox::add);
        sandbox.finish(new FacetMigration(draft, sandbox).migrate(component.roots()));
    }

    public String text() {
        return draft.text(component.manifest().path());
    }

    /** What a person must settle, each in a few words; empty if it migrates mechanically. */
    public List<String> blockers() {
        return draft.blockers();
    }

    private void migrateInclude(Include include) {
        SdkShard shard = SdkShard.named(include.path());
        Row recipe = shard == null ? null : Table.MIGRATIONS.row("include " + shard.name());
        if (include.outcome() == Include.Outcome.FOUND) {
            draft.remark("The content of " + quote(include.path()) + " has been written in.");
        } else if (recipe != null) {
            sandbox.follow(recipe, "");
        } else if (include.outcome() != Include.Outcome.CYCLE) {
            draft.block(
                    "unread include",
                    "The include " + quote(include.path()) + " could not be read. Include the matching .shard.cml.");
        }
    }

    private void migrateProgram(Project project) {
        Map<String, List<Property>> program = new LinkedHashMap<>();
        for (Property property : component.all(Property.class)) {
            if (property.key().startsWith("program.") && property.kind() != Property.Kind.INVALID) {
                program.computeIfAbsent(property.key().substring("program.".length()), unused -> new ArrayList<>())
                        .add(property);
            }
        }
        boolean packageFile = component.manifest().format() != Format.CMX;
        if (!packageFile
                && component.manifest().fragment()
                && program.isEmpty()
                && runnerOf(component).isEmpty()) {
            return;
        }
        String runner = component.manifest().format() == Format.SANDBOX ? runnerBeside(project) : runnerOf(component);
        boolean elf = migrateRunner(runner, packageFile || program.containsKey("binary"));
        if (packageFile) {
            draft.block(
                    "program",
                    "The package's program is not named in its metadata."
                            + (elf ? " bin/app was the convention; check it." : " Add what the runner needs."));
            if (elf) {
                draft.add("program", "binary: \"bin/app\"", "");
            }
        }
        program.forEach((key, values) -> migrateSetting(key, values, elf));
    }

    /** Returns whether it is the ELF runner. */
    private boolean migrateRunner(String runner, boolean hasBinary) {
        boolean elf = runner.isEmpty() && hasBinary;
        String name = elf ? "elf" : SandboxMigration.isName(stemOf(runner)) ? stemOf(runner) : "TODO";
        draft.add("program", "runner: " + quote(name), "");
        if (!elf) {
            draft.block(
                    "runner",
                    runner.isEmpty()
                            ? "The manifest names neither a runner nor a binary. Name the runner that the build supplied."
                            : "The runner " + quote(runner)
                                    + " must become a runner capability, registered in this component's environment.");
        }
        return elf;
    }

    private void migrateSetting(String key, List<Property> values, boolean elf) {
        String text = values.get(0).text();
        if (key.equals("runner")
                || key.equals("lifecycle")
                || key.equals("environ")
                || (elf && !OWN_KEYS.contains(key))) {
            draft.block(
                    "program key",
                    "The program key " + quote(key) + ", set to " + quote(text) + ", has no equivalent.");
        } else if (values.get(0).kind() == Property.Kind.ARRAY) {
            draft.add(
                    "program",
                    (key.equals("args") ? "args: " : "environ: ")
                            + CmlDraft.list(itemsOf(values, key.equals("env_vars"))),
                    "");
        } else if (key.equals("binary") && text.startsWith("/pkg/")) {
            draft.add(
                    "program",
                    "binary: " + quote(text.substring("/pkg/".length())),
                    "Was " + quote(text) + "; it is now relative to the package.");
        } else {
            if (key.equals("binary") && text.startsWith("/")) {
                draft.block("binary outside the package", "The binary " + quote(text) + " must move into the package.");
            }
            draft.add("program", (key.matches("[a-z_]+") ? key : quote(key)) + ": " + quote(text), "");
        }
    }

    /** In cmc's order, the main file first, where a shard's item is skipped if it is already there. */
    private static List<String> itemsOf(List<Property> values, boolean variables) {
        List<String> items = new ArrayList<>();
        for (int i = values.size() - 1; i >= 0; i--) {
            for (Text item : values.get(i).items()) {
                if ((i == values.size() - 1 || !items.contains(item.value()))
                        && (!variables || item.value().indexOf('=') > 0)) {
                    items.add(item.value());
                }
            }
        }
        return items;
    }

    private String runnerBeside(Project project) {
        Path runtime = component.manifest().file().location().resolveSibling("runtime");
        return project.isFile(runtime)
                ? runnerOf(CmxReader.read(project.document(runtime), Format.RUNTIME, Dialect.ANY))
                : "";
    }

    private static String runnerOf(LegacyComponent component) {
        return component.all(Property.class).stream()
                .filter(property -> property.key().equals("runner"))
                .map(Property::text)
                .findFirst()
                .orElse("");
    }

    /** The last part of a component URL, without its extension. */
    static String stemOf(String url) {
        return url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf('#')) + 1)
                .replaceFirst("\\.cmx$", "");
    }
}
