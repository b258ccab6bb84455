package dev.manifestlint.engine.input.fidl;

/**
 * A name in a manifest, taken apart as FIDL would have made it.
 *
 * @param suffix what makes it an alias, as in {@code .root} or {@code -hermetic}; usually empty
 */
record ProtocolName(String library, String identifier, String suffix) {
    /** The identifier is the last part that starts with a capital, or else the last part. */
    static ProtocolName of(String name) {
        int dash = name.indexOf('-');
        int start = name.lastIndexOf('.') + 1;
        int end = name.length();
        for (int dot = name.indexOf('.'); dot >= 0 && (dash < 0 || dot < dash); dot = name.indexOf('.', dot + 1)) {
            if (dot + 1 < name.length() && Character.isUpperCase(name.charAt(dot + 1))) {
                start = dot + 1;
                end = start;
                while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '-') {
                    end++;
                }
                break;
            }
        }
        return new ProtocolName(
                name.substring(0, Math.max(start - 1, 0)), name.substring(start, end), name.substring(end));
    }

    /** Without the suffix. */
    String stem() {
        return library.isEmpty() ? identifier : String.join(".", library, identifier);
    }

    boolean hasCapitalIdentifier() {
        return !identifier.isEmpty() && Character.isUpperCase(identifier.charAt(0));
    }
}
