package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.List;

/** Reads the tables that are written as text in the source. */
public final class Tables {
    private Tables() {}

    /** The words of a line. No regular expression is used, since every run reads these tables as it starts. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (String word : line.split(" ", -1)) {
            if (!word.isEmpty()) {
                words.add(word);
            }
        }
        return words;
    }
}
