package dev.manifestlint.report;

import dev.manifestlint.finding.Level;

/** Terminal colours, or none. */
public enum Palette {
    PLAIN,
    COLOUR;

    public String level(Level level, String text) {
        return paint(
                switch (level) {
                    case ERROR -> "1;31";
                    case WARNING -> "1;33";
                    case NOTE -> "1;36";
                },
                text);
    }

    public String strong(String text) {
        return paint("1", text);
    }

    public String frame(String text) {
        return paint("1;34", text);
    }

    public String good(String text) {
        return paint("1;32", text);
    }

    private String paint(String code, String text) {
        return this == PLAIN ? text : "\033[" + code + "m" + text + "\033[0m";
    }
}
