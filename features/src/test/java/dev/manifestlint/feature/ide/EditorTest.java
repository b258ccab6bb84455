package dev.manifestlint.feature.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.feature.FeatureTest;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Place;
import dev.manifestlint.rules.Scratch;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test of editor queries on a valid realm, in which {@code app} gets a protocol from its sibling's child. A position
 * is given as a piece of a file's text, with {@code |} for the cursor.
 */
abstract class EditorTest extends FeatureTest {
    static final String OFFER = "        { protocol: \"example.Echo\", from: \"#mid\", to: [ \"#app\" ] },\n";
    static final String REALM = """
            {
                children: [
                    { name: "app", url: "#meta/app.cm" },
                    { name: "mid", url: "#meta/mid.cm" },
                ],
                offer: [
            """ + OFFER + """
                ],
            }
            """;
    static final String APP = """
            {
                program: { runner: "elf", binary: "bin/app" },
                use: [ { protocol: "example.Echo" } ],
            }
            """;
    static final String MID = """
            {
                children: [ { name: "server", url: "#meta/server.cm" } ],
                expose: [ { protocol: "example.Inner", from: "#server", as: "example.Echo" } ],
            }
            """;
    static final String EXPOSE = "    expose: [ { protocol: \"example.Inner\", from: \"self\" } ],\n";
    static final String SERVER = """
            {
                program: { runner: "elf", binary: "bin/server" },
                capabilities: [ { protocol: "example.Inner" } ],
            """ + EXPOSE + "}\n";

    /** The files that the test has typed in, or that an edit has changed. */
    final Set<String> edited = new TreeSet<>();

    @BeforeEach
    void writeTheRealm() {
        Map.of("realm.cml", REALM, "app.cml", APP, "mid.cml", MID, "server.cml", SERVER)
                .forEach(project::write);
    }

    void type(String file, String text) {
        project.write(file, text);
        edited.add(file);
    }

    Target target(String file) {
        Path path = project.root.resolve(file);
        return new Target(path, Format.byName(path));
    }

    int offset(String file, String piece) {
        int start = read(file).indexOf(piece.replace("|", ""));
        assertThat(start).as(piece).isNotNegative();
        return start + piece.indexOf('|');
    }

    void apply(List<Edit> edits) {
        edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file().path()))
                .forEach((file, ofFile) -> {
                    String old = ofFile.get(0).span().file().text();
                    StringBuilder text = new StringBuilder();
                    int copied = 0;
                    for (Edit edit : ofFile.stream()
                            .sorted(Comparator.comparing(Edit::span))
                            .toList()) {
                        text.append(old, copied, edit.span().start()).append(edit.replacement());
                        copied = edit.span().end();
                    }
                    type(file, text + old.substring(copied));
                });
    }

    /** Each as "path:line text". */
    List<String> definitions(String file, String piece) {
        return describe(Navigation.definitions(snapshot(), target(file), offset(file, piece)));
    }

    List<String> references(String file, String piece, boolean withDeclaration) {
        return describe(Navigation.references(snapshot(), target(file), offset(file, piece), withDeclaration));
    }

    private static List<String> describe(List<Span> spans) {
        return spans.stream().map(span -> lineOf(span) + " " + span.text()).toList();
    }

    /** The paragraphs and routes of the explanation, as lines of text. */
    String hover(String file, String piece) {
        Explanation explanation = Explanation.at(snapshot(), target(file), offset(file, piece));
        if (explanation == null) {
            return "";
        }
        List<String> lines = new ArrayList<>(explanation.paragraphs());
        explanation.routes().forEach(route -> {
            route.hops().forEach(hop -> lines.add(lineOf(hop.span()) + " " + hop.label()));
            lines.add(route.ending());
        });
        return String.join("\n", lines);
    }

    /** Replaces the file's text with {@code marked}, and completes at its cursor. */
    List<Completions.Proposal> complete(String file, String marked) {
        type(file, marked.replace("|", ""));
        return Completions.at(snapshot(), target(file), offset(file, marked));
    }

    List<String> labels(String file, String marked) {
        return complete(file, marked).stream().map(Completions.Proposal::label).toList();
    }

    Span renamable(String file, String piece) {
        return Renaming.nameAt(snapshot(), target(file), offset(file, piece));
    }

    List<Edit> rename(String file, String piece, String name) {
        return Renaming.edits(snapshot(), target(file), offset(file, piece), name);
    }

    List<DocumentSymbols> symbols(String file) {
        return DocumentSymbols.of(snapshot().project().document(target(file).path()));
    }

    /** By title, the repairs and suppressions of each finding that is at the cursor or whose route passes through it. */
    Map<String, Fix> fixes(String file, String piece) {
        int offset = offset(file, piece);
        Predicate<Span> atCursor =
                span -> span.file().path().equals(file) && span.start() <= offset && offset <= span.end();
        Scratch.Check check = check(file);
        Snapshot snapshot = check.workspace().snapshot();
        List<Fix> fixes = new ArrayList<>();
        for (Finding finding : check.review().findings()) {
            if (atCursor.test(finding.span())
                    || finding.flow().stream().map(Place::span).anyMatch(atCursor)) {
                fixes.addAll(QuickFixes.repairs(finding, snapshot));
                Stream.ofNullable(QuickFixes.suppression(
                                finding, snapshot, project.root.resolve(Configuration.FILE_NAME)))
                        .forEach(fixes::add);
            }
        }
        return fixes.stream().collect(Collectors.toMap(Fix::description, fix -> fix, (first, second) -> first));
    }
}
