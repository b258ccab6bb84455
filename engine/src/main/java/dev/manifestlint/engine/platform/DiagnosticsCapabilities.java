package dev.manifestlint.engine.platform;

/** The capabilities that a component runs without, at the cost of its logs, Inspect data or traces. */
public final class DiagnosticsCapabilities {
    private DiagnosticsCapabilities() {}

    /** What is lost without a capability, such as "logs"; empty if more than diagnostics may depend on it. */
    public static String lostWithout(String type, String name) {
        Row row = Table.DIAGNOSTICS.row(type + " " + name);
        return row == null ? "" : row.text("carries");
    }
}
