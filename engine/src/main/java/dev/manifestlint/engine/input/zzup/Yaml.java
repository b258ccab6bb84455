package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.BooleanNode;
import dev.manifestlint.engine.syntax.ConflictMarkers;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NullNode;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * Parses YAML into the same tree as JSON. It converts only the few levels that {@code zzup.yaml} needs, so aliases
 * cannot expand without bound.
 */
final class Yaml {
    private static final int DEPTH = 3;

    private final SourceFile file;
    private final boolean hasSurrogatePairs;

    private Yaml(SourceFile file) {
        this.file = file;
        this.hasSurrogatePairs = file.text().codePointCount(0, file.text().length())
                != file.text().length();
    }

    static Document parse(LoadedFile loaded) {
        SourceFile file = loaded.file();
        List<Object> problems = new ArrayList<>(loaded.problems());
        Yaml yaml = new Yaml(file);
        try {
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Limits.MANIFEST_BYTES)
                    .build();
            String text = ConflictMarkers.blankOut(file, problems)
                    .replace("\r\n", " \n")
                    .replace('\r', '\n');
            return new Document(
                    file,
                    new Compose(settings)
                            .composeString(text)
                            .map(root -> yaml.convert(root, 0))
                            .orElse(null),
                    problems);
        } catch (MarkedYamlEngineException e) {
            int at = yaml.offsetOf(e.getProblemMark());
            problems.add(syntaxError(file.span(at, Math.min(at + 1, file.text().length())), e.getProblem()));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            problems.add(syntaxError(file.start(), String.valueOf(e.getMessage())));
        } catch (StackOverflowError e) {
            problems.add(new ExceededLimit(file.start(), "values nest too deeply"));
        }
        return new Document(file, null, problems);
    }

    private static SyntaxError syntaxError(Span span, String problem) {
        return new SyntaxError(
                span, "This is not valid YAML: " + problem + ".", "Check the indentation, colons and quotes here.");
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        int start = offsetOf(node.getStartMark());
        Span span = file.span(start, Math.max(start, offsetOf(node.getEndMark())));
        if (node instanceof ScalarNode scalar) {
            return scalarOf(scalar, span);
        }
        if (!(node instanceof MappingNode mapping)) {
            return new ArrayNode(span, List.of());
        }
        List<Member> members = new ArrayList<>();
        for (NodeTuple pair : depth < DEPTH ? mapping.getValue() : List.<NodeTuple>of()) {
            if (pair.getKeyNode() instanceof ScalarNode key) {
                Span keySpan = convert(key, depth).span();
                Node value = convert(pair.getValueNode(), depth + 1);
                // An alias has the span of its anchor, which is earlier in the file. The member's span must not run
                // backwards.
                members.add(new Member(
                        key.getValue(), value.span().end() < keySpan.start() ? value.head() : keySpan, value));
            }
        }
        return new ObjectNode(span, members);
    }

    private static Node scalarOf(ScalarNode scalar, Span span) {
        Tag tag = scalar.getTag();
        if (tag.equals(Tag.NULL) || (scalar.isPlain() && scalar.getValue().isEmpty())) {
            return new NullNode(span);
        } else if (tag.equals(Tag.BOOL)) {
            return new BooleanNode(span, Boolean.parseBoolean(scalar.getValue()));
        }
        return tag.equals(Tag.INT) || tag.equals(Tag.FLOAT)
                ? new NumberNode(span)
                : new StringNode(span, scalar.getValue());
    }

    /** Converts a mark, which counts code points, to an offset in UTF-16 units. */
    private int offsetOf(Optional<Mark> mark) {
        String text = file.text();
        int index = mark.map(Mark::getIndex).orElse(0);
        return hasSurrogatePairs
                ? text.offsetByCodePoints(0, Math.min(index, text.codePointCount(0, text.length())))
                : Math.min(index, text.length());
    }
}
