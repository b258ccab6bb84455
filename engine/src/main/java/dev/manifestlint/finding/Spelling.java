package dev.manifestlint.finding;

import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Spelling {
    /** Bounds the work for each finding, so that a huge manifest full of mistakes stays linear. */
    private static final int MOST_CANDIDATES = 300;

    private static final int LONGEST_NAME = 300;

    private Spelling() {}

    /** The closest candidate, or null if none is close enough to be a helpful guess. */
    public static @Nullable String nearest(String written, Iterable<String> candidates) {
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        int seen = 0;
        for (String candidate : candidates) {
            if (++seen > MOST_CANDIDATES) {
                break;
            }
            int distance = candidate.equals(written) ? -1 : distance(written, candidate);
            boolean winsTie = distance == bestDistance && best != null && candidate.compareTo(best) < 0;
            if (distance >= 0 && (distance < bestDistance || winsTie)) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** The closest candidate however far it is, or null if there is none. */
    public static @Nullable String leastDistant(String written, Iterable<String> candidates) {
        String best = null;
        int bestDistance = LONGEST_NAME;
        for (String candidate : candidates) {
            int distance = new DamerauLevenshteinDistance(bestDistance).apply(written, candidate);
            if (distance >= 0 && (best == null || distance < bestDistance || candidate.compareTo(best) < 0)) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** The edit distance, ignoring case, or -1 if it exceeds two fifths of the longer name. */
    private static int distance(String written, String candidate) {
        if (written.length() > LONGEST_NAME || candidate.length() > LONGEST_NAME) {
            return -1;
        }
        String left = written.strip().toLowerCase(Locale.ROOT);
        String right = candidate.toLowerCase(Locale.ROOT);
        // A shared namespace, such as "fuchsia.ui.", says nothing about whether two names are alike.
        int shared = 0;
        for (int i = 0; i < Math.min(left.length(), right.length()) && left.charAt(i) == right.charAt(i); i++) {
            shared = left.charAt(i) == '.' || left.charAt(i) == '/' ? i + 1 : shared;
        }
        int allowed = (Math.max(left.length(), right.length()) - shared) * 2 / 5;
        return new DamerauLevenshteinDistance(allowed).apply(left.substring(shared), right.substring(shared));
    }
}
