package dev.manifestlint.engine.base;

/** The product's name and version. */
public final class Version {
    public static final String NAME = "manifest-lint";

    /** A test keeps it equal to the one in the build. */
    public static final String NUMBER = "1.0.0";

    private Version() {}
}
