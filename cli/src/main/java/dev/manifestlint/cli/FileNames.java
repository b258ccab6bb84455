package dev.manifestlint.cli;

/** Java decodes arguments and file names by the locale, and in one that is not UTF-8 it loses what is not ASCII. */
final class FileNames {
    private FileNames() {}

    static boolean isGarbled(Object name) {
        return name.toString().indexOf('\uFFFD') >= 0 && !encoding().equalsIgnoreCase("UTF-8");
    }

    static String explain(Object name) {
        return "Java cannot read the name `" + name + "` in this locale, whose encoding is " + encoding()
                + "; set LC_ALL=C.UTF-8, or start bin/manifest-lint, which does";
    }

    private static String encoding() {
        return System.getProperty("sun.jnu.encoding", "UTF-8");
    }
}
