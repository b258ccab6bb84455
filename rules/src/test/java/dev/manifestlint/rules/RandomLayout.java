package dev.manifestlint.rules;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** Writes maps and lists as JSON or JSON5, with random spacing, quoting, commas and numbered comments. */
public final class RandomLayout {
    private final Random random;
    private final boolean json5;
    private final StringBuilder text = new StringBuilder();
    private int comments;

    private RandomLayout(Random random, boolean json5) {
        this.random = random;
        this.json5 = json5;
    }

    public static String of(Object value, Random random, boolean json5) {
        RandomLayout layout = new RandomLayout(random, json5);
        layout.write(value);
        return layout.text.toString();
    }

    private void write(Object value) {
        if (value instanceof Map<?, ?> map) {
            writeAll("{", map.keySet(), "}", key -> {
                token(json5 && random.nextBoolean() ? key.toString() : quoted(key));
                token(":");
                write(map.get(key));
            });
        } else if (value instanceof List<?> list) {
            writeAll("[", list, "]", this::write);
        } else {
            token(value instanceof String ? quoted(value) : value.toString());
        }
    }

    private void writeAll(String open, Collection<?> items, String close, Consumer<Object> writer) {
        token(open);
        int left = items.size();
        for (Object item : items) {
            writer.accept(item);
            if (--left > 0 || (json5 && random.nextBoolean())) {
                token(",");
            }
        }
        token(close);
    }

    private String quoted(Object value) {
        String quote = json5 && random.nextBoolean() ? "'" : "\"";
        return quote + value + quote;
    }

    private void token(String token) {
        text.append(token)
                .append(
                        switch (random.nextInt(json5 ? 12 : 10)) {
                            case 0, 1, 2 -> " ";
                            case 3, 4 -> "\n    ";
                            case 5 -> "\t";
                            case 10 -> " // é, " + comments++ + " ]\n";
                            case 11 -> "/* é, " + comments++ + " \" */";
                            default -> "";
                        });
    }
}
