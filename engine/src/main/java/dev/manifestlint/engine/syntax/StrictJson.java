package dev.manifestlint.engine.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.fact.input.NotStrictJson;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks Jackson whether text that parsed as JSON5 is also plain JSON. */
public final class StrictJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    private StrictJson() {}

    /** A document's problems when it is meant to be JSON; see {@link NotStrictJson} for {@code tolerated}. */
    public static List<Object> problemsOf(Document document, boolean tolerated) {
        List<Object> problems = new ArrayList<>(document.problems());
        Place extension = document.whole() ? firstExtension(document.file()) : null;
        if (extension != null) {
            problems.add(new NotStrictJson(extension.span(), extension.label(), tolerated));
        }
        return problems;
    }

    /** The first JSON5-only construct in a file, labelled with a phrase such as "a comment"; null if there is none. */
    private static @Nullable Place firstExtension(SourceFile file) {
        try (JsonParser parser = FACTORY.createParser(file.text().toCharArray())) {
            while (parser.nextToken() != null) {
                parser.finishToken();
            }
            return null;
        } catch (JsonProcessingException e) {
            return describe(
                    file, e.getLocation() == null ? 0 : (int) e.getLocation().getCharOffset());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Place describe(SourceFile file, int offset) {
        String text = file.text();
        int at = Math.max(0, Math.min(offset, text.length() - 1));
        char found = text.charAt(at);
        int before = Trivia.lastTokenBefore(text, at);
        if (before >= 0 && Trivia.tokenEnd(text, before) > at) {
            return new Place(
                    file.span(before, Trivia.tokenEnd(text, before)), "a JSON5 escape or a raw control character");
        } else if (Trivia.commentEnd(text, at) > at) {
            return new Place(file.span(at, Trivia.commentEnd(text, at)), "a comment");
        } else if ((found == '}' || found == ']') && before >= 0 && text.charAt(before) == ',') {
            return new Place(file.span(before, before + 1), "a trailing comma");
        } else if (found == '\'') {
            return new Place(file.span(at, Trivia.tokenEnd(text, at)), "a single-quoted string");
        } else if (Character.isJavaIdentifierStart(found) && before >= 0 && "{,".indexOf(text.charAt(before)) >= 0) {
            return new Place(file.span(at, at + 1), "an unquoted key");
        }
        return new Place(file.span(at, at + 1), Trivia.isSpace(found) ? "a non-ASCII space" : "a JSON5 number");
    }
}
