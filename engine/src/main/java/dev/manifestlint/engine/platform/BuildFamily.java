package dev.manifestlint.engine.platform;

/** Whose templates a build file uses. Templates of the same name, such as {@code fuchsia_component}, differ between them. */
public enum BuildFamily {
    /** GN in Fuchsia's own source tree. */
    TREE,
    GN_SDK,
    BAZEL
}
