package dev.manifestlint.engine.rule;

/** A fault in a rule or reader. The file's other findings stand, but the run has failed. */
public record Crash(String culprit, String path, String cause) {
    public static Crash of(String culprit, String path, Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return new Crash(culprit, path, root.toString());
    }

    public String describe() {
        return culprit + " crashed on " + path + ": " + cause;
    }
}
