package dev.manifestlint.engine.review;

import dev.manifestlint.engine.base.SuppressionSyntax;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.suppression.MalformedDirective;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;

/** The suppression comments of one file. */
record Directives(List<Directive> valid, Map<Integer, List<Directive>> byLine, List<MalformedDirective> malformed) {

    static final Directives NONE = new Directives(List.of(), Map.of(), List.of());

    /** A comment that silences some rules for the findings that start within {@code scope}. */
    record Directive(Span comment, Span scope, List<Text> rules, String reason) {
        boolean reaches(Span finding) {
            return scope.start() <= finding.start() && finding.start() <= scope.end();
        }
    }

    static boolean mayBeIn(SourceFile file) {
        return file.text().contains(SuppressionSyntax.MARK);
    }

    static Directives in(Document document) {
        Directives found = new Directives(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
        SourceFile file = document.file();
        for (Span comment : Trivia.comments(file)) {
            Matcher addressed = SuppressionSyntax.ADDRESSED.matcher(file.text()).region(comment.start(), comment.end());
            if (!addressed.lookingAt()) {
                continue;
            }
            Matcher directive = SuppressionSyntax.DIRECTIVE.matcher(file.text()).region(addressed.end(), comment.end());
            boolean lacksColon = addressed.group("colon") == null;
            if (!lacksColon && directive.matches()) {
                List<Text> rules = SuppressionSyntax.RULE
                        .matcher(file.text())
                        .region(directive.start("rules"), directive.end("rules"))
                        .results()
                        .map(rule -> new Text(rule.group(), file.span(rule.start(), rule.end())))
                        .toList();
                Span scope = directive.group("file") != null
                        ? file.span(0, file.text().length())
                        : scopeOf(comment, document);
                found.add(new Directive(
                        comment,
                        scope,
                        rules,
                        Objects.requireNonNullElse(directive.group("reason"), "")
                                .strip()));
            } else {
                found.malformed.add(new MalformedDirective(comment, lacksColon));
            }
        }
        return found;
    }

    private void add(Directive directive) {
        valid.add(directive);
        for (int line = directive.scope().line(); line <= directive.scope().endLine(); line++) {
            byLine.computeIfAbsent(line, unused -> new ArrayList<>(1)).add(directive);
        }
    }

    /** Those that may reach a finding. */
    List<Directive> around(Span finding) {
        return valid.isEmpty() ? valid : byLine.getOrDefault(finding.line(), List.of());
    }

    /** After code, its own line and any bracket opened just before it. Alone on a line, the next entry. */
    private static Span scopeOf(Span comment, Document document) {
        SourceFile file = comment.file();
        Span line = file.line(comment.line());
        String before = file.text().substring(line.start(), comment.start()).stripTrailing();
        if (before.isEmpty()) {
            int next = Trivia.skip(file.text(), comment.end());
            Span entry = NodePath.entryStartingAt(document.tree(), next);
            Span nextLine = file.line(file.lineOf(next));
            if (document.root() == null) {
                return entry == null || entry.end() < nextLine.end() ? nextLine : nextLine.through(entry);
            }
            return entry != null ? entry : comment;
        }
        Span opened = before.endsWith("{") || before.endsWith("[")
                ? NodePath.entryStartingAt(document.tree(), line.start() + before.length() - 1)
                : null;
        return opened == null || opened.end() < line.end() ? line : line.through(opened);
    }
}
