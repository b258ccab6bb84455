package dev.manifestlint.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.syntax.Token.Kind;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
    private static final String MANIFEST = """
            // It's "quoted".
            {
                include: [ "//lib/a.shard.cml" ],
                program: {
                    runner: "elf",
                    "args": [ "a, b", "c" ],
                },
                children: [
                    { name: "log", url: "fuchsia-pkg://example.com/log#meta/log.cm" },
                    {
                        name: "clock", // Why.
                        url: "#meta/clock.cm",
                    },
                ],
                use: [],
            }
            """;

    private static Document parse(String text) {
        return Document.parse(SourceLoader.decode(Path.of("a.cml"), "a.cml", text.getBytes(StandardCharsets.UTF_8)));
    }

    private static SyntaxError onlyError(String text) {
        List<Object> problems = parse(text).problems();
        assertThat(problems).as(text).hasSize(1);
        return (SyntaxError) problems.get(0);
    }

    private static String without(int offset) {
        return MANIFEST.substring(0, offset) + MANIFEST.substring(offset + 1);
    }

    @Test
    void anyOneLostMarkIsOneErrorAndTheTreeIsAsMeant() {
        Document meant = parse(MANIFEST);
        for (Token token : meant.tokens()) {
            if (token.kind().isTrivia() || token.kind() == Kind.WORD) {
                continue;
            }
            for (int offset : List.of(token.span().start(), token.span().end() - 1)) {
                Document broken = parse(without(offset));
                assertThat(broken.problems()).as(without(offset)).hasSizeLessThan(2);
                assertThat(broken.tree().canonical())
                        .as(without(offset))
                        .isEqualTo(meant.root().canonical());
            }
        }
    }

    @Test
    void anUnclosedBracketIsNamedWhereItOpens() {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : parse(MANIFEST).tokens()) {
            if (token.kind().opens()) {
                open.push(token);
            } else if (token.kind().closes()) {
                Span opener = open.pop().span();
                SyntaxError error = onlyError(without(token.span().start()));
                assertThat(error.span().start()).isEqualTo(opener.start());
                assertThat(error.problem()).contains("`" + opener.text() + "` opened on line " + opener.line());
            }
        }
    }

    /** The span's text and the backquoted names are what a baseline knows the finding by. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "{ a: 1 b: 2 }|b|Expected `,` or `}` but found `b`.|Add a comma after the previous value.",
                "{ a 'x' }|'x'|Expected `:` after the key but found `'x'`.|Put a colon between the key and its value.",
                "{ a = 1 }|=|Expected `:` after the key but found `=`.|Write a colon in its place.",
                "{ a: 'x'; b: 2 }|;|Expected `,` or `}` but found `;`.|Write a comma in its place.",
                "{ a: , b: 2 }|,|Expected a value but found `,`.|Add the value.",
                "{ a: 1,, b: 2 }|,|Expected a key but found `,`.|Remove it.",
                "{ a: /svc/b }|/|Expected a value but found `/`.|Put text in quotes.",
                "{ a: x://b/c }|x|Expected a value but found `x`.|Put text in quotes.",
                "{ a: b', c: 'd' }|b|Expected a value but found `b`.|Add the opening quote.",
                "{ a: 'b 'c' d' }|'b 'c' d'|This string has a quote inside it.|Remove the quote, or put a backslash before it.",
                "{ a: { 'b', 'c' ] }|{|This `{` does not match its closing bracket.|Write `[`.",
                "{ a: 'b', 'c' ] }|:|The `[` that opens this array is missing.|Add `[` after the colon.",
                "{ a: [ {{ b: 1 } ] }|{|Expected a key but found `{`.|Remove it.",
                "{ a: [[ 1 ] }|[|This `[` is one too many.|Remove it."
            })
    void givesOneErrorWithItsRemedy(String text, String at, String problem, String remedy) {
        SyntaxError error = onlyError(text);
        assertThat(List.of(error.span().text(), error.problem(), error.remedy()))
                .containsExactly(at, problem, remedy);
    }

    @Test
    void halfTypedTextHasATree() {
        assertThat(pathToEnd("{ use: [ { proto")).containsExactly("use", "proto");
        assertThat(pathToEnd("{ offer: [ { from: \"#")).containsExactly("offer", "from");
        assertThat(parse("{ offer: [ { from: \"#").tree().canonical()).isEqualTo("{offer=[{from=\"#\"}]}");
    }

    private static List<String> pathToEnd(String text) {
        onlyError(text);
        return NodePath.to(parse(text).tree(), text.length() - 1).stream()
                .filter(step -> step.member() != null)
                .map(step -> step.member().key())
                .toList();
    }

    @Test
    void errorsAreBounded() {
        assertThat(parse("{" + "a: 1\n".repeat(1000) + "}").problems()).hasSize(EditSearch.MOST_EDITS);
        onlyError("name: a\nuse:\n  - protocol: b\n  - protocol: c\n");
    }

    @Test
    void anyTextGivesItsTokensAndANestedTree() {
        List<String> pieces = List.of(
                "{",
                "}",
                "[",
                "]",
                ",",
                ":",
                "\"",
                "'",
                "a",
                "1",
                " ",
                "\n",
                "\r",
                "/",
                "//",
                "/*",
                "*/",
                "\\",
                "#",
                "“",
                "😀",
                "\u2028",
                "=",
                ";",
                "://",
                "\"b\"",
                "c: ",
                "\n<<<<<<<",
                "\n```");
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            StringBuilder text = new StringBuilder(round % 4 == 0 ? MANIFEST : round % 4 == 1 ? "" : "{");
            for (int left = random.nextInt(14); left > 0; left--) {
                text.insert(random.nextInt(text.length() + 1), pieces.get(random.nextInt(pieces.size())));
            }
            Document document = parse(text.toString());
            assertThat(document.tokens().stream().map(Token::text).collect(Collectors.joining()))
                    .isEqualTo(document.file().text());
            assertThat(document.problems().isEmpty()).as("%s", text).isEqualTo(document.whole());
            assertNests(document.tree());
        }
    }

    private static void assertNests(Node node) {
        List<Span> parts = List.of();
        if (node instanceof ObjectNode object) {
            parts = object.members().stream().map(Member::span).toList();
            object.members().forEach(member -> assertNests(member.value()));
        } else if (node instanceof ArrayNode array) {
            parts = array.items().stream().map(Node::span).toList();
            array.items().forEach(RecoveryTest::assertNests);
        }
        int end = node.span().start();
        for (Span part : parts) {
            assertThat(part.start()).as(part.file().text()).isGreaterThanOrEqualTo(end);
            end = part.end();
        }
        assertThat(end)
                .as(node.span().file().text())
                .isLessThanOrEqualTo(node.span().end());
    }
}
