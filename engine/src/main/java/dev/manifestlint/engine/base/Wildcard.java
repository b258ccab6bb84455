package dev.manifestlint.engine.base;

/** A pattern for names, in which {@code *} stands for any text and all else for itself. */
public record Wildcard(String pattern) {
    public boolean matches(String name) {
        int star = pattern.indexOf('*');
        if (star < 0) {
            return pattern.equals(name);
        } else if (!name.regionMatches(0, pattern, 0, star)) {
            return false;
        }
        int matched = star;
        for (int next = pattern.indexOf('*', star + 1); next >= 0; next = pattern.indexOf('*', star + 1)) {
            String part = pattern.substring(star + 1, next);
            int found = name.indexOf(part, matched);
            if (found < 0) {
                return false;
            }
            matched = found + part.length();
            star = next;
        }
        String last = pattern.substring(star + 1);
        return name.length() - last.length() >= matched && name.endsWith(last);
    }
}
