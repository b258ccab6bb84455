package dev.manifestlint.engine.platform;

/** What is known of the capabilities that the platform offers to many components. */
public final class PlatformCapabilities {
    private PlatformCapabilities() {}

    public static boolean isDirectory(String name) {
        return Table.CAPABILITIES.row("directory " + name) != null;
    }

    /** The products that lack a protocol, as a phrase; empty if none is known to. */
    public static String absentFrom(String protocol) {
        Row row = Table.CAPABILITIES.row("protocol " + protocol);
        return row == null ? "" : row.text("absent-from");
    }
}
