package dev.manifestlint.cli;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Format;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An option's keywords: it converts them, lists them for shell completion, and suggests one for a near miss. */
class Choices<T> implements ITypeConverter<T>, Iterable<String> {
    private final Map<String, T> byWord = new LinkedHashMap<>();

    Choices(T[] values, Function<T, String> wordOf) {
        this(List.of(values), wordOf);
    }

    Choices(List<T> values, Function<T, String> wordOf) {
        for (T value : values) {
            byWord.put(wordOf.apply(value), value);
        }
    }

    static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public T convert(String word) {
        T value = byWord.get(word);
        if (value == null) {
            String near = Spelling.nearest(word, this);
            throw new TypeConversionException("expected " + Messages.anyOf(byWord.keySet()) + ", not `" + word + "`"
                    + (near == null ? "" : "; did you mean `" + near + "`?"));
        }
        return value;
    }

    @Override
    public Iterator<String> iterator() {
        return byWord.keySet().iterator();
    }

    static final class Dialects extends Choices<Dialect> {
        Dialects() {
            super(Dialect.values(), Dialect::id);
        }
    }

    static final class Formats extends Choices<Format> {
        Formats() {
            super(Format.values(), Format::id);
        }
    }
}
