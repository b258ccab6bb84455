package dev.manifestlint.engine.base;

/** The product's name and version. */
public final class Version {
    public static final String NAME = "manifest-lint";

    /** A test checks that this equals the version in the Maven build. */
    public static final String NUMBER = "1.0.0";

    private Version() {}
}
