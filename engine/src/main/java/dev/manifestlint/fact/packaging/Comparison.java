package dev.manifestlint.fact.packaging;

/** How the contents of two sources compare. */
public enum Comparison {
    SAME,
    DIFFERENT,
    /** At least one is missing, or is not a regular file that can be read. */
    UNKNOWN
}
