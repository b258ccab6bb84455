package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Narrows many names down to the few that a written name could be a typo of. The caller then decides. */
public final class TypoIndex {
    private final List<String> names;
    private final int longestChange;

    /** The positions in {@link #names}, by each name in lower case, and by that reversed. */
    private final NavigableMap<String, List<Integer>> byStart = new TreeMap<>();

    private final NavigableMap<String, List<Integer>> byEnd = new TreeMap<>();

    /** {@code longestChange} is the most characters that one typo can replace. */
    public TypoIndex(Collection<String> names, int longestChange) {
        this.longestChange = longestChange;
        this.names = List.copyOf(new LinkedHashSet<>(names));
        for (int i = 0; i < this.names.size(); i++) {
            String key = lowerCase(this.names.get(i));
            byStart.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(i);
            byEnd.put(reversed(key), byStart.get(key));
        }
    }

    /** Every name that {@code written} is a typo of or equals in another case, and maybe others, in their given order. */
    public List<String> near(String written) {
        String key = lowerCase(written);
        String backwards = reversed(key);
        Set<Integer> found = new TreeSet<>();
        for (int start = 0; start <= key.length(); start++) {
            // Outside a short stretch the two names are the same.
            int tail = Math.max(0, key.length() - start - longestChange);
            fewerOf(startingWith(byStart, key.substring(0, start)), startingWith(byEnd, backwards.substring(0, tail)))
                    .forEach(found::addAll);
            // Or else a stretch of any length was typed twice.
            for (int length = 1; length <= start && start + length <= key.length(); length++) {
                if (key.regionMatches(start - length, key, start, length)) {
                    found.addAll(
                            byStart.getOrDefault(key.substring(0, start) + key.substring(start + length), List.of()));
                }
            }
        }
        return found.stream().map(names::get).toList();
    }

    /** The names that a text starts with, in any case. */
    public List<String> prefixesOf(String text) {
        String key = lowerCase(text);
        List<String> found = new ArrayList<>();
        for (int end = 1; end <= key.length(); end++) {
            byStart.getOrDefault(key.substring(0, end), List.of()).forEach(position -> found.add(names.get(position)));
        }
        return found;
    }

    private static Collection<List<Integer>> startingWith(NavigableMap<String, List<Integer>> map, String prefix) {
        return map.subMap(prefix, prefix + Character.MAX_VALUE).values();
    }

    /** Steps through both at once, since counting the larger would take too long. */
    private static <T> Collection<T> fewerOf(Collection<T> left, Collection<T> right) {
        Iterator<T> inLeft = left.iterator();
        for (Iterator<T> inRight = right.iterator(); inLeft.hasNext() && inRight.hasNext(); inRight.next()) {
            inLeft.next();
        }
        return inLeft.hasNext() ? right : left;
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static String reversed(String name) {
        return new StringBuilder(name).reverse().toString();
    }
}
