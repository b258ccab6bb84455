package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.finding.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The keys of {@code program} that the ELF runner reads. */
public final class ElfKeys {
    private static final List<String> FLAG = List.of("true", "false");
    private static final List<String> STREAM = List.of("log", "none");

    private static final Map<String, List<String>> IN_2021 = Map.of(
            "runner", List.of(),
            "binary", List.of(),
            "args", List.of(),
            "lifecycle.stop_event", List.of("notify", "ignore"),
            "forward_stdout_to", STREAM,
            "main_process_critical", FLAG,
            "job_policy_ambient_mark_vmo_exec", FLAG);

    private static final Map<String, List<String>> ADDED_SINCE = Map.of(
            "environ", List.of(),
            "forward_stderr_to", STREAM,
            "job_policy_create_raw_processes", FLAG,
            "is_shared_process", FLAG,
            "use_next_vdso", FLAG,
            "job_with_available_exception_channel", FLAG,
            "memory_attribution", FLAG,
            "job_policy_bad_handles", List.of("deny_exception", "allow_exception"));

    private ElfKeys() {}

    public static boolean isKnown(Setting setting) {
        return IN_2021.containsKey(setting.key())
                || (setting.manifest().dialect() != Dialect.V2021 && ADDED_SINCE.containsKey(setting.key()));
    }

    /** The words that a key takes; empty if it is unknown or takes other values. */
    public static List<String> choices(Setting setting) {
        return isKnown(setting)
                ? IN_2021.getOrDefault(setting.key(), ADDED_SINCE.getOrDefault(setting.key(), List.of()))
                : List.of();
    }

    /** The known key that an unknown one was probably meant to be, or null. */
    public static @Nullable String nearest(Setting setting) {
        Set<String> keys = new TreeSet<>(IN_2021.keySet());
        keys.addAll(ADDED_SINCE.keySet());
        return switch (setting.key()) {
            case "env_vars", "env" -> "environ";
            case "stop_event" -> "lifecycle.stop_event";
            default -> Spelling.nearest(setting.key(), keys);
        };
    }
}
