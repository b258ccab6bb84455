package dev.manifestlint.cli.lsp;

import dev.manifestlint.feature.ide.Explanation;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.TerminalEscaping;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** Writes an explanation, and the advice for any finding at the same place, as Markdown or plain text. */
final class Hovers {
    private final Editor editor;
    private final boolean markdown;

    Hovers(Editor editor) {
        this.editor = editor;
        this.markdown = editor.abilities.lists("textDocument.hover.contentFormat", MarkupKind.MARKDOWN);
    }

    @Nullable
    Hover at(RequestedFile requested, int offset) {
        Explanation explanation =
                requested.isManifest() ? Explanation.at(requested.snapshot(), requested.target(), offset) : null;
        Set<String> blocks = new LinkedHashSet<>();
        if (explanation != null) {
            explanation.paragraphs().forEach(paragraph -> blocks.add(prose(paragraph)));
            explanation.routes().forEach(route -> blocks.add(textOf(route)));
        }
        requested
                .findingsAt(offset, offset)
                .forEach(finding -> blocks.add(prose("`" + finding.ruleId() + "`: " + finding.help())));
        if (blocks.isEmpty()) {
            return null;
        }
        Hover hover = new Hover(
                new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, String.join("\n\n", blocks)));
        if (explanation != null) {
            hover.setRange(editor.rangeOf(explanation.span()));
        }
        return hover;
    }

    private String textOf(Explanation.Route route) {
        List<String> lines = new ArrayList<>();
        for (Place hop : route.hops()) {
            Span span = hop.span();
            String place = (span.file().path() + ":" + span.line()).replace('`', '\'');
            String target = editor.uriOf(span.file().location())
                    .replace("(", "%28")
                    .replace(")", "%29")
                    .replace(" ", "%20");
            lines.add((lines.size() + 1) + ". "
                    + (markdown ? "[" + prose("`" + place + "`") + "](" + target + "#L" + span.line() + ")" : place)
                    + " " + prose(hop.label()));
        }
        return String.join("\n", lines) + (route.ending().isEmpty() ? "" : "\n\n" + route.ending());
    }

    /** Escapes text for the client. Backquoted parts become code spans, and all other Markdown syntax is escaped. */
    private String prose(String text) {
        String[] parts = TerminalEscaping.line(text).split("`", -1);
        for (int i = 0; markdown && i < parts.length; i++) {
            boolean code = i % 2 == 1 && i < parts.length - 1;
            parts[i] = code
                    ? "`" + (parts[i].isEmpty() ? " " : parts[i]) + "`"
                    : parts[i].isEmpty() && i > 0 && i < parts.length - 1
                            ? " "
                            : parts[i].replaceAll("[\\\\*_\\[\\]<>&#!|~]", "\\\\$0");
        }
        return String.join(markdown ? "" : "`", parts);
    }
}
