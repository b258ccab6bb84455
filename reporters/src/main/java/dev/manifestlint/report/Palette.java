package dev.manifestlint.report;

import dev.manifestlint.finding.Level;
import picocli.CommandLine.Help.Ansi.Style;

/** Terminal colours, or none. picocli's markup is not used, since it would interpret manifest text. */
public enum Palette {
    PLAIN,
    COLOUR;

    public String level(Level level, String text) {
        if (this == PLAIN) {
            return text;
        }
        return bold(
                switch (level) {
                    case ERROR -> Style.fg_red;
                    case WARNING -> Style.fg_yellow;
                    case NOTE -> Style.fg_cyan;
                },
                text);
    }

    public String strong(String text) {
        return this == PLAIN ? text : Style.bold.on() + text + Style.reset.on();
    }

    public String frame(String text) {
        return this == PLAIN ? text : bold(Style.fg_blue, text);
    }

    public String good(String text) {
        return this == PLAIN ? text : bold(Style.fg_green, text);
    }

    private String bold(Style colour, String text) {
        return strong(colour.on() + text);
    }
}
