package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.NodePath;
import dev.manifestlint.engine.syntax.Token;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edits that someone in an editor can choose between for a finding. */
public final class QuickFixes {
    private static final String REASON = "TODO: say why this is acceptable";

    private QuickFixes() {}

    /** Its own fix, its "Did you mean", and the hop that its route lacks. */
    public static List<Fix> repairs(Finding finding, Snapshot snapshot) {
        List<Fix> fixes = new ArrayList<>();
        Fix own = finding.fix();
        Fix respelling = SuggestionFix.of(finding, snapshot.project());
        if (own != null && !own.edits().isEmpty()) {
            fixes.add(own);
        }
        if (respelling != null && (own == null || !own.description().equals(respelling.description()))) {
            fixes.add(respelling);
        }
        fixes.addAll(MissingHopFix.of(finding, snapshot));
        return fixes;
    }

    /** A comment in CML or a data file, else an entry in the configuration, which may have to be created. Null if neither can be added. */
    public static @Nullable Fix suppression(Finding finding, Snapshot snapshot, Path configuration) {
        Project project = snapshot.project();
        Path file = finding.span().file().location();
        if (!project.isCheckable(file)
                || RuleTrait.ABOUT_SUPPRESSIONS.isOn(finding.ruleId())
                || RuleTrait.SYNTAX.isOn(finding.ruleId())) {
            return null;
        }
        boolean inComment = Format.byName(file) == Format.CML || project.isDataFile(file);
        List<Edit> edits =
                inComment ? comment(finding, project.document(file)) : ignore(finding, project, configuration);
        String where = inComment ? " here" : " for this file in " + project.relative(configuration);
        return edits.isEmpty()
                ? null
                : new Fix("Suppress " + finding.ruleId() + where + ", with a reason", edits, /* safe= */ false);
    }

    private static List<Edit> comment(Finding finding, Document document) {
        if (!document.whole()) {
            return List.of();
        }
        SourceFile file = document.file();
        Span span = finding.span();
        String directive = "manifest-lint: ignore " + finding.ruleId() + " -- " + REASON;
        for (NodePath.Step step : NodePath.to(document.root(), span.start())) {
            Span entry =
                    step.member() == null ? step.node().span() : step.member().span();
            if (entry.line() == span.line() && Insertions.startsLine(entry)) {
                int lineStart = file.line(entry.line()).start();
                return List.of(new Edit(
                        file.span(lineStart, lineStart),
                        Insertions.indentAt(file, lineStart) + "// " + directive + Insertions.lineEnd(file)));
            }
        }
        // No entry that holds the finding starts its line, so the comment goes after some code on that line.
        for (Token token : document.tokens()) {
            if (!token.kind().isTrivia()
                    && token.span().end() > span.start()
                    && token.span().endLine() == span.line()) {
                return List.of(
                        new Edit(file.span(token.span().end(), token.span().end()), " /* " + directive + " */"));
            }
        }
        return List.of();
    }

    private static List<Edit> ignore(Finding finding, Project project, Path configuration) {
        String pattern = "/" + finding.span().file().path().replaceAll("[\\\\*?\\[]", "\\\\$0");
        List<String> members = List.of(
                "paths: [ " + Insertions.quoted(pattern) + " ]",
                "rules: [ " + Insertions.quoted(finding.ruleId()) + " ]",
                "reason: " + Insertions.quoted(REASON));
        if (pattern.startsWith("/../")) {
            return List.of();
        } else if (project.isFile(configuration)) {
            return Insertions.entry(project.document(project.canonical(configuration)), "ignore", members);
        }
        SourceFile absent = SourceLoader.withoutText(configuration, project.relative(configuration));
        return List.of(new Edit(
                absent.start(), "{\n    ignore: [\n        { " + String.join(", ", members) + " },\n    ],\n}\n"));
    }
}
