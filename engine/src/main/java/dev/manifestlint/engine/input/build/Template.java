package dev.manifestlint.engine.input.build;

/** What the functions of build files make, in Fuchsia's tree of 2021 and of today, the GN SDK and Bazel. */
enum Template {
    COMPONENT,
    /** A Dart or Flutter component, whose manifest is merged with a file that names the runner. */
    DART_COMPONENT,
    COMPILED_MANIFEST,
    /** Manifests that are installed under their stems, outside any package, for {@code fuchsia-boot} URLs. */
    BOOT_MANIFESTS,
    MERGE,
    PACKAGE,
    /** A package that is also its one component. */
    SINGLE_PACKAGE,
    SHELL_PACKAGE,
    /** A package that lists its files, as before {@code fuchsia_package}. */
    LEGACY_PACKAGE,
    GROUP,
    /** Whatever puts a program, bind rules or other files into a package. */
    FILES,
    /** Code and settings, which install nothing that a manifest names. Only a Rust library's block is read, for its tests. */
    LIBRARY,
    /** A project's own. One whose name ends as a package's or component's does is taken to wrap one. */
    OTHER;

    static Template of(String function) {
        return switch (function) {
            case "fuchsia_component",
                    "fuchsia_test_component",
                    "fuchsia_unittest_component",
                    "fuchsia_driver_component" -> COMPONENT;
            case "flutter_component", "dart_component", "dart_test_component" -> DART_COMPONENT;
            case "fuchsia_component_manifest" -> COMPILED_MANIFEST;
            case "component_manifest_resources" -> BOOT_MANIFESTS;
            case "cmc_merge" -> MERGE;
            case "fuchsia_package", "fuchsia_test_package", "fuchsia_driver_package" -> PACKAGE;
            case "fuchsia_package_with_single_component", "fuchsia_unittest_package" -> SINGLE_PACKAGE;
            case "fuchsia_shell_package" -> SHELL_PACKAGE;
            case "package", "test_package", "unittest_package" -> LEGACY_PACKAGE;
            case "group" -> GROUP;
            case "executable",
                    "test",
                    "rustc_binary",
                    "rustc_test",
                    "go_binary",
                    "go_test",
                    "fuchsia_cc_binary",
                    "fuchsia_cc_test",
                    "fuchsia_cc_driver",
                    "driver_bind_rules",
                    "resource" -> FILES;
            case "source_set",
                    "static_library",
                    "config",
                    "fidl",
                    "banjo",
                    "rust_library",
                    "rustc_library",
                    "rustc_macro",
                    "go_library",
                    "dart_library",
                    "zx_library",
                    "sdk_source_set",
                    "bind_library",
                    "cc_library",
                    "declare_args",
                    "toolchain" -> LIBRARY;
            default -> OTHER;
        };
    }

    static boolean makesPackage(String function) {
        return function.endsWith("package") || function.endsWith("_with_single_component");
    }

    /** Whether all that it makes is testonly. */
    static boolean isForTests(String function) {
        return function.endsWith("test") || function.contains("test_");
    }
}
