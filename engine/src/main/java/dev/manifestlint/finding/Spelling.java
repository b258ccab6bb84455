package dev.manifestlint.finding;

import java.util.Locale;
import java.util.function.Predicate;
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
        return nearest(written, candidates, candidate -> false);
    }

    /** The same, among the candidates that are not ruled out. */
    public static @Nullable String nearest(String written, Iterable<String> candidates, Predicate<String> ruledOut) {
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        int seen = 0;
        for (String candidate : candidates) {
            if (++seen > MOST_CANDIDATES) {
                break;
            }
            int distance = candidate.equals(written) || ruledOut.test(candidate) ? -1 : distance(written, candidate);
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

    /** The edit distance, ignoring case, or -1 if it exceeds two fifths of the segments in which the names differ. */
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
        // Nor does a shared ending, such as ".Controller".
        int ending = 0;
        for (int i = 1; i <= Math.min(left.length(), right.length()) - shared; i++) {
            char next = left.charAt(left.length() - i);
            if (next != right.charAt(right.length() - i)) {
                break;
            }
            ending = next == '.' || next == '/' ? i : ending;
        }
        int differing = Math.max(left.length(), right.length()) - shared - ending;
        int allowed = Math.max(differing * 2 / 5, ending > 0 && differing > 1 ? 1 : 0);
        return Math.abs(left.length() - right.length()) > allowed
                ? -1
                : new DamerauLevenshteinDistance(allowed).apply(left.substring(shared), right.substring(shared));
    }
}
