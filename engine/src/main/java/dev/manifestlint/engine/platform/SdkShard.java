package dev.manifestlint.engine.platform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shards that Fuchsia's SDK and tree supply, which a project outside that tree rarely has on disk. */
public enum SdkShard {
    SYSLOG_CLIENT("(diagnostics/)?syslog/client"),
    SYSLOG_USE("syslog/use"),
    INSPECT_CLIENT("(diagnostics/)?inspect/client"),
    INSPECT_USE("inspect/use"),
    DIAGNOSTICS_OFFER("(syslog|inspect)/offer"),
    ELF_STDIO("(diagnostics/)?syslog/elf_stdio"),
    /** Uses and offers some protocols and directories. */
    LIBRARY_CLIENT("trace/(client|use|offer)|(src/lib/)?vulkan/[\\w-]+|src/lib/fuchsia-hyper/\\w+"
            + "|sys/testing/(system-test|coverage)|src/sys/test_manager/system-test"
            + "|src/sys/test_runners/tmp_storage"),
    /** May supply a driver's whole program, and its compatibility service. */
    DRIVER("driver[_/]compat/compat|driver[_/]component/driver"),
    /** Names a runner, and declares and exposes the test suite protocol. */
    TEST_RUNNER("sys/testing/\\w+_runner|src/sys/test_runners/\\w+/[\\w-]+"),
    REALM_BUILDER("sys/component/realm_builder\\w*"),
    /** Adds children, collections and environments of its own. */
    TEST_REALM("driver_test_realm/([\\w-]+/)*\\w+|src/sys/fuzzing/\\w+/default");

    private static final Map<SdkShard, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private final String names;

    SdkShard(String names) {
        this.names = names;
    }

    public static @Nullable SdkShard named(String include) {
        for (SdkShard shard : values()) {
            if (PATTERNS.computeIfAbsent(shard, SdkShard::pattern)
                    .matcher(include)
                    .matches()) {
                return shard;
            }
        }
        return null;
    }

    private Pattern pattern() {
        return Pattern.compile("(//)?(sdk/lib/)?(" + names + ")\\.shard\\.cm[lx]");
    }
}
