package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's {@code --format} option, built from its rows of {@link ReportFormats}. */
final class FormatOption<T> {
    @Mixin
    final CommandSpec spec = CommandSpec.create();

    private final List<ReportFormat<T>> formats;
    private final OptionSpec option;

    FormatOption(List<ReportFormat<T>> formats) {
        this(formats, "FORMAT", describe(formats));
    }

    FormatOption(List<ReportFormat<T>> formats, String label, String description) {
        Choices<ReportFormat<T>> choices = new Choices<>(formats, ReportFormat::name);
        this.formats = formats;
        this.option = OptionSpec.builder("--format")
                .type(ReportFormat.class)
                .paramLabel(label)
                .converters(choices)
                .completionCandidates(choices)
                .description(description)
                .build();
        spec.addOption(option);
    }

    private static <T> String describe(List<ReportFormat<T>> formats) {
        List<String> names = formats.stream().map(ReportFormat::name).toList();
        String first = names.get(0);
        String list = Messages.anyOf(names).replace("`", "");
        return formats.stream().allMatch(format -> format.extensions().isEmpty())
                ? first + " (default)" + list.substring(first.length()) + "."
                : list + ". Default: by the extension of --output, else " + first + ".";
    }

    boolean isGiven() {
        return option.getValue() != null;
    }

    ReportFormat<T> byDefault() {
        return formats.get(0);
    }

    /** The format that was given; else the one with the longest extension that the output has; else the default. */
    ReportFormat<T> chosen(@Nullable Path output) {
        if (isGiven()) {
            return option.getValue();
        }
        ReportFormat<T> best = byDefault();
        int longest = 0;
        for (ReportFormat<T> format : formats) {
            for (String extension : format.extensions()) {
                if (extension.length() > longest && hasExtension(output, extension)) {
                    best = format;
                    longest = extension.length();
                }
            }
        }
        return best;
    }

    static boolean hasExtension(@Nullable Path file, String extension) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    /** Writes a result to the output file, without colour; or to standard output if that is null. */
    void write(T result, @Nullable Path output, Terminal terminal) {
        Palette palette = output == null ? terminal.palette() : Palette.PLAIN;
        terminal.deliver(output, out -> chosen(output).reporter().write(result, palette, out));
    }
}
