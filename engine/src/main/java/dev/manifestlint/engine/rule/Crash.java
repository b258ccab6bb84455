package dev.manifestlint.engine.rule;

/** A fault in a rule or reader. The file's other findings stand, but the run has failed. */
public record Crash(String culprit, String path, Throwable failure) {
    public String describe() {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return culprit + " crashed on " + path + ": " + root;
    }
}
