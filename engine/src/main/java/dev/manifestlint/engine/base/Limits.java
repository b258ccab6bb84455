package dev.manifestlint.engine.base;

/** Bounds on input, set far above real use, that keep a damaged or hostile file from exhausting time or memory. */
public final class Limits {
    public static final int MEBIBYTE = 1 << 20;

    /** The size of any manifest except a packaging manifest. The largest in Fuchsia's 2021 tree is under 32 KiB. */
    public static final int MANIFEST_BYTES = 8 * MEBIBYTE;

    /** Packaging manifests can list a whole system image. */
    public static final int FINI_BYTES = 256 * MEBIBYTE;

    public static final int DISTRIBUTION_BYTES = 128 * MEBIBYTE;

    /** The unpacked size of an image archive, or of all the layers of one image. */
    public static final long IMAGE_BYTES = 2048L * MEBIBYTE;

    public static final int IMAGE_ENTRIES = 1_000_000;

    /** How many findings of one rule are listed for one packaging manifest. */
    public static final int FINDINGS_PER_RULE_AND_FILE = 50_000;

    public static final int NESTING = 128;
    public static final int INCLUDE_DEPTH = 100;

    /** How many pairs of a name and a target the lists in one manifest may expand to. */
    public static final int ROUTES_PER_MANIFEST = 100_000;

    private Limits() {}
}
