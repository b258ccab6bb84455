package dev.manifestlint.engine.platform;

/** Which files runners load from a component's package. */
public final class Runners {
    private Runners() {}

    /** Whether some runner takes this key of {@code program} for a path in the package. */
    public static boolean namesFile(String key) {
        for (Row runner : Table.RUNNERS.rows()) {
            if (runner.words("loads").contains(key)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a CML runner is known to load the file that a key names. An empty name stands for any runner. */
    public static boolean loads(String runner, String key) {
        Row row = Table.RUNNERS.row(runner);
        return runner.isEmpty()
                ? namesFile(key)
                : row != null && row.words("loads").contains(key);
    }

    /** Whether the CMX runner at a URL is known to look for the binary outside the package. */
    public static boolean findsBinaryElsewhere(String url) {
        int resource = url.indexOf("#meta/");
        Row row = resource < 0 ? null : Table.RUNNERS.row(url.substring(0, resource));
        return row != null && !row.words("loads").contains("binary");
    }
}
