package dev.manifestlint.feature.ide;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.input.fidl.Fidl;
import dev.manifestlint.engine.input.fidl.FidlDeclaration;
import dev.manifestlint.engine.input.include.IncludeSearch;
import dev.manifestlint.engine.platform.Runners;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.schema.Shapes;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Code completion at an offset. The text around the offset may be unfinished. */
public final class Completions {
    /** What sort of thing is proposed. */
    public enum Sort {
        KEY,
        KEYWORD,
        REFERENCE,
        CAPABILITY,
        FILE
    }

    /**
     * One completion. Its edit replaces the word at the cursor, and stays on one line. The likeliest is listed first.
     */
    public record Proposal(String label, Sort sort, String detail, Edit edit) {}

    private final Snapshot snapshot;
    private final Format format;
    private final Cursor cursor;
    private final TableProbe table;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Completions(Snapshot snapshot, Format format, Cursor cursor) {
        this.snapshot = snapshot;
        this.format = format;
        this.cursor = cursor;
        this.table = new TableProbe(cursor, format, snapshot.settings().dialect());
    }

    public static List<Proposal> at(Snapshot snapshot, Target file, int offset) {
        Cursor cursor = Cursor.at(snapshot.project().document(file.path()), offset);
        Token token = cursor.token();
        boolean outsideQuotes = token != null
                && (offset < Cursor.contentOf(token).start()
                        || offset > Cursor.contentOf(token).end());
        if (cursor.inComment()
                || cursor.frames().isEmpty()
                || outsideQuotes
                || (token != null && token.span().line() != token.span().endLine())) {
            return List.of();
        }
        Completions found = new Completions(snapshot, file.format(), cursor);
        if (cursor.atKey()) {
            found.proposeKeys();
        } else {
            found.proposeValues();
        }
        return List.copyOf(found.proposals.values());
    }

    private void proposeKeys() {
        Token typed = cursor.token();
        Set<String> present = new HashSet<>();
        for (Member member : cursor.entry().members()) {
            if (typed == null || !member.keySpan().equals(typed.span())) {
                present.add(member.key());
            }
        }
        List<String> keys = new ArrayList<>(table.keys());
        if (cursor.section().equals("program")) {
            keys.addAll(format == Format.CML ? elfKeys() : List.of("binary", "data", "args", "env_vars"));
        } else if (cursor.keys().size() == 1
                && Arrays.stream(CapabilityType.values()).anyMatch(type -> present.contains(type.key()))) {
            Arrays.stream(CapabilityType.values()).forEach(type -> present.add(type.key()));
        }
        keys.removeAll(present);
        keys.forEach(key -> propose(key, Sort.KEY, KeyMeanings.of(key, cursor, format)));
    }

    /** The keys that the ELF runner accepts at the cursor. The table lists a nested key as a dotted path. */
    private List<String> elfKeys() {
        String prefix = cursor.keys().stream().skip(1).map(key -> key + ".").collect(Collectors.joining());
        String runner = cursor.entry().text("runner");
        Dialect dialect = snapshot.settings().dialect();
        return Table.ELF_KEYS.rows().stream()
                .filter(row -> row.name().startsWith(prefix) && row.holdsIn(dialect))
                .filter(row -> runner == null || runner.contains("elf") || Runners.loads(runner, row.name(), dialect))
                .map(row -> row.name().substring(prefix.length()).split("\\.", -1)[0])
                .toList();
    }

    private void proposeValues() {
        table.keywords().forEach(word -> propose(word, Sort.KEYWORD, ""));
        if (table.expected("").equals(Shapes.BOOLEAN.expected())) {
            Span word = cursor.token() == null ? here() : cursor.token().span();
            List.of("true", "false")
                    .forEach(value ->
                            proposals.put(value, new Proposal(value, Sort.KEYWORD, "", new Edit(word, value))));
        } else if (cursor.keys().equals(List.of("include"))) {
            proposeShards();
        } else if (format == Format.CML) {
            new CmlValues(new EditorContext(snapshot, cursor.document()), cursor, this::propose).propose();
        } else if (cursor.key().equals("features")) {
            for (String name : Feature.accepted()) {
                propose(
                        name,
                        Sort.KEYWORD,
                        Objects.requireNonNull(Feature.named(name)).grants());
            }
        }
        for (FidlDeclaration fidl : FidlNames.candidatesAt(snapshot.project(), cursor)) {
            boolean deprecated = Fidl.deprecationOf(snapshot.project(), fidl) != null;
            propose(
                    fidl.name(),
                    Sort.CAPABILITY,
                    (deprecated ? "deprecated, in " : "in ") + fidl.span().file());
        }
        if (cursor.frames().size() > 1
                && !cursor.frames().get(cursor.frames().size() - 1).object()) {
            cursor.entry().stringsOf(cursor.key()).stream()
                    .map(StringNode::value)
                    .filter(listed -> !listed.equals(cursor.text()))
                    .forEach(proposals::remove);
        }
    }

    /**
     * Proposes each shard, by a path relative to the include path if that resolves to it, else by a {@code //} path.
     */
    private void proposeShards() {
        Project project = snapshot.project();
        Path own = cursor.document().file().location();
        List<Path> bases = new ArrayList<>(project.settings().includePaths());
        bases.add(project.settings().sourceRoot().resolve("sdk/lib"));
        for (Path shard : Inventory.of(project, format)) {
            if (!shard.equals(own) && String.valueOf(shard.getFileName()).contains("shard.")) {
                Stream.concat(
                                bases.stream().filter(shard::startsWith).map(base -> SourceRoot.relative(base, shard)),
                                Stream.of("//" + project.relative(shard)))
                        .filter(written -> shard.equals(new IncludeSearch(project).find(written, own)))
                        .findFirst()
                        .ifPresent(written -> propose(written, Sort.FILE, ""));
            }
        }
    }

    private void propose(String label, Sort sort, String detail) {
        proposals.putIfAbsent(label, new Proposal(label, sort, detail, editFor(label)));
    }

    private Edit editFor(String label) {
        Token token = cursor.token();
        String quoted = Insertions.quoted(label);
        String text = cursor.document().file().text();
        int next =
                Trivia.skip(text, token == null ? cursor.offset() : token.span().end());
        String colon = cursor.atKey() && !text.startsWith(":", next) ? ": " : "";
        if (token == null || token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.UNOPENED_STRING) {
            return new Edit(
                    token == null ? here() : token.span(),
                    (cursor.atKey() && format == Format.CML ? label : quoted) + colon);
        }
        String closing =
                token.kind() == Token.Kind.UNCLOSED_STRING ? token.text().charAt(0) + colon : "";
        return new Edit(Cursor.contentOf(token), quoted.substring(1, quoted.length() - 1) + closing);
    }

    private Span here() {
        return cursor.document().file().span(cursor.offset(), cursor.offset());
    }
}
