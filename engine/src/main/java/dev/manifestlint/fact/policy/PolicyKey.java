package dev.manifestlint.fact.policy;

import java.util.Locale;

/**
 * One privilege, for which the policy keeps a list of monikers.
 *
 * @param type a capability's type; {@code program} for a job's privilege; {@code child} for a reboot
 * @param name the name that its provider gives a capability, or the key of {@code program}
 * @param source for a capability, {@code component}, {@code framework} or {@code capability}; otherwise empty
 * @param scope a capability's source moniker, a debug protocol's environment, or the name of a job's or child's list
 */
public record PolicyKey(Section section, String type, String name, String source, String scope) {
    /** The keys of {@code security_policy}. */
    public enum Section {
        JOB_POLICY,
        CHILD_POLICY,
        DEBUG_REGISTRATION_POLICY,
        CAPABILITY_POLICY;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final PolicyKey REBOOT =
            new PolicyKey(Section.CHILD_POLICY, "child", "reboot_on_terminate", "", "reboot_on_terminate");

    public static PolicyKey job(String list, String programKey) {
        return new PolicyKey(Section.JOB_POLICY, "program", programKey, "", list);
    }

    public static PolicyKey debug(String protocol, String environment) {
        return new PolicyKey(Section.DEBUG_REGISTRATION_POLICY, "protocol", protocol, "", environment);
    }

    public static PolicyKey capability(String type, String name, String source, String sourceMoniker) {
        return new PolicyKey(Section.CAPABILITY_POLICY, type, name, source, sourceMoniker);
    }

    /** Such as "protocol `p` from `/core/a`". */
    public String describe() {
        return switch (section) {
            case JOB_POLICY, CHILD_POLICY -> "`" + name + "`";
            case DEBUG_REGISTRATION_POLICY -> "debug protocol `" + name + "` in the environment `" + scope + "`";
            case CAPABILITY_POLICY ->
                (source.equals("capability") ? "the admin protocol of " : "") + type + " `" + name + "` from "
                        + (source.equals("framework") ? "the framework of `" : "`") + scope + "`";
        };
    }
}
