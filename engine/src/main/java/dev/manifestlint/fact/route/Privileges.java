package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.Row;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Feature;
import dev.manifestlint.fact.cmx.SandboxRequest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Which capabilities, sandbox items and settings of a program Fuchsia's security policy grants only to listed components. */
public final class Privileges {
    private Privileges() {}

    /** The names on a route that are privileged, or that the configuration restricts. */
    public static List<String> on(Route route, List<Restriction> restrictions) {
        Set<String> names = new LinkedHashSet<>();
        for (Leg hop : route.hops()) {
            if (isPrivileged(hop.type(), hop.name())) {
                names.add(hop.name());
            }
        }
        restrictions.stream()
                .map(each -> route.nameLike(each.pattern()))
                .filter(Objects::nonNull)
                .forEach(names::add);
        return List.copyOf(names);
    }

    /** Whether a setting gives its program a privilege. */
    public static boolean isTakenBy(Setting setting) {
        Row row = Table.PRIVILEGED.row(setting.block() + " " + setting.key());
        return row != null && row.words("when").contains(setting.text());
    }

    /** Whether a name is that of a privileged protocol, directory, feature or setting. */
    public static boolean isKnown(String name) {
        return Stream.of("protocol", "directory", "feature", "program").anyMatch(type -> isPrivileged(type, name));
    }

    private static boolean isPrivileged(String type, String name) {
        if (type.equals("feature")) {
            Feature feature = Feature.named(name);
            return feature != null && (feature.allowListed() || feature.risk().compareTo(Feature.Risk.HIGH) >= 0);
        }
        String list = type.equals(CapabilityType.PROTOCOL.key()) ? SandboxRequest.Kind.SERVICES.key() : type;
        return Table.ALLOW_LISTS.row(list + " " + name) != null || Table.PRIVILEGED.row(type + " " + name) != null;
    }
}
