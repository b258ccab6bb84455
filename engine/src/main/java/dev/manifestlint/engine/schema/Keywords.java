package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.schema.NewerConstruct;
import dev.manifestlint.fact.schema.UnknownValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A string from a fixed list. */
public record Keywords(List<String> common, List<String> newer, Map<String, Retirement> retired) implements Shape {
    public static Keywords of(String... words) {
        return new Keywords(List.of(words), List.of(), Map.of());
    }

    /** Adds words that only today's compiler knows. */
    public Keywords since(String... words) {
        return new Keywords(common, List.of(words), retired);
    }

    /** Adds a word that only the 2021 compiler knows. */
    public Keywords retired(String word, Retirement retirement) {
        Map<String, Retirement> more = new TreeMap<>(retired);
        more.put(word, retirement);
        return new Keywords(common, newer, more);
    }

    @Override
    public String expected() {
        return Messages.anyOf(wordsOf(Dialect.ANY));
    }

    private List<String> wordsOf(Dialect dialect) {
        List<String> words = new ArrayList<>(common);
        words.addAll(dialect == Dialect.V2021 ? retired.keySet() : newer);
        return words;
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (value instanceof NumberNode && common.contains(value.span().text())) {
            // A numeric keyword, such as a year, may be written without quotes.
            return new StringNode(value.span(), value.span().text());
        }
        if (!(value instanceof StringNode string)) {
            return check.wrongType(value, subject, Messages.anyOf(wordsOf(check.dialect())));
        }
        String word = string.value();
        Retirement retirement = retired.get(word);
        if (common.contains(word)) {
            return value;
        } else if (newer.contains(word)) {
            return check.unlessRefused(value, Compilers.ONLY_2021, new NewerConstruct(value.span(), "`" + word + "`"));
        } else if (retirement != null) {
            return check.unlessRefused(value, Compilers.ONLY_CURRENT, retirement.at(value.span(), "`" + word + "`"));
        }
        return check.unlessRefused(
                value, Compilers.BOTH, new UnknownValue(value.span(), word, subject, wordsOf(check.dialect())));
    }
}
