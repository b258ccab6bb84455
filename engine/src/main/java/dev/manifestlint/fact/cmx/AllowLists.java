package dev.manifestlint.fact.cmx;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The requests that Fuchsia's security policy grants only to listed components. */
final class AllowLists {
    private static final Map<String, String> SERVICES = Map.of(
            "fuchsia.boot.RootResource", "root_resource",
            "fuchsia.kernel.RootJob", "root_job",
            "fuchsia.pkg.PackageResolver", "package_resolver",
            "fuchsia.pkg.PackageCache", "package_cache",
            "fuchsia.update.installer.Installer", "system_updater",
            "fuchsia.sys.internal.ComponentEventProvider", "component_event_provider");

    private static final String KERNEL = "fuchsia.kernel.";
    private static final String RESOURCE = "Resource";
    private static final Set<String> KERNEL_RESOURCES =
            Set.of("Debug", "Hypervisor", "Info", "Ioport", "Irq", "Mmio", "Smc", "Vmex");

    private AllowLists() {}

    static @Nullable String governing(SandboxRequest request) {
        String value = request.value();
        Feature feature = request.feature();
        return switch (request.kind()) {
            case FEATURES -> feature != null && feature.allowListed() ? value.replace('-', '_') : null;
            case SERVICES ->
                value.startsWith(KERNEL) && value.endsWith(RESOURCE) ? kernelResource(value) : SERVICES.get(value);
            case PKGFS -> value.equals("versions") ? "pkgfs_versions" : null;
            default -> null;
        };
    }

    private static @Nullable String kernelResource(String service) {
        String resource = service.substring(KERNEL.length(), service.length() - RESOURCE.length());
        return KERNEL_RESOURCES.contains(resource) ? resource.toLowerCase(Locale.ROOT) + "_resource" : null;
    }
}
