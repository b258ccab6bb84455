package dev.manifestlint.report.route;

import dev.manifestlint.engine.analysis.RealmDiagram;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a realm's diagram in Mermaid's language or in Graphviz's. */
public final class DiagramReport {
    private static final String RED = "#c62828";

    private DiagramReport() {}

    public static void writeMermaid(RealmDiagram diagram, Writer out) throws IOException {
        out.write("flowchart LR\n");
        for (RealmDiagram.Cluster cluster : diagram.clusters()) {
            out.write("  subgraph " + cluster.id() + "[" + mermaid(List.of(cluster.title())) + "]\n");
            for (RealmDiagram.Box box : cluster.boxes()) {
                out.write("    " + box.id() + (box.known() ? "[" : "([") + mermaid(box.lines())
                        + (box.known() ? "]" : "])") + "\n");
            }
            out.write("  end\n");
        }
        StringJoiner broken = new StringJoiner(
                        ",", "  linkStyle ", " stroke:" + RED + ",color:" + RED + ",stroke-width:2px\n")
                .setEmptyValue("");
        for (int i = 0; i < diagram.arrows().size(); i++) {
            RealmDiagram.Arrow arrow = diagram.arrows().get(i);
            String line = arrow.containment()
                    ? " -.- "
                    : (arrow.broken() ? " -.->|" : " -->|") + mermaid(arrow.lines()) + "| ";
            out.write("  " + arrow.from() + line + arrow.to() + "\n");
            if (arrow.broken()) {
                broken.add(String.valueOf(i));
            }
        }
        out.write(broken.toString());
    }

    public static void writeDot(RealmDiagram diagram, Writer out) throws IOException {
        out.write("""
                    digraph realm {
                      rankdir=LR;
                      graph [fontname=Helvetica, color=gray60];
                      node [fontname=Helvetica, shape=box];
                      edge [fontname=Helvetica, fontsize=10];
                    """);
        for (RealmDiagram.Cluster cluster : diagram.clusters()) {
            out.write("  subgraph cluster_" + cluster.id() + " {\n    label=" + dot(List.of(cluster.title())) + ";\n");
            for (RealmDiagram.Box box : cluster.boxes()) {
                out.write("    " + box.id() + " [label=" + dot(box.lines())
                        + (box.known() ? "" : ", style=\"rounded,dashed\"") + "];\n");
            }
            out.write("  }\n");
        }
        for (RealmDiagram.Arrow arrow : diagram.arrows()) {
            String style = arrow.broken()
                    ? ", style=dashed, penwidth=2, color=\"" + RED + "\", fontcolor=\"" + RED + "\""
                    : "";
            String attributes =
                    arrow.containment() ? "style=dotted, arrowhead=none" : "label=" + dot(arrow.lines()) + style;
            out.write("  " + arrow.from() + " -> " + arrow.to() + " [" + attributes + "];\n");
        }
        out.write("}\n");
    }

    /** Mermaid labels are HTML and Markdown, so all but plain characters are written as entities. */
    private static String mermaid(List<String> lines) {
        return lines.stream()
                .map(line -> TerminalEscaping.text(line)
                        .codePoints()
                        .mapToObj(c -> Character.isLetterOrDigit(c) || " ._-/,:#".indexOf(c) >= 0
                                ? Character.toString(c)
                                : "#" + c + ";")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("<br>", "\"", "\""));
    }

    private static String dot(List<String> lines) {
        return lines.stream()
                .map(line -> TerminalEscaping.text(line)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
