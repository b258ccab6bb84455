package dev.manifestlint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder of {@code fixtures/stored} that records what one release did; {@code docs/compatibility.md} lists its files. */
record Release(String version) {
    private static final Path STORED =
            Cli.PROJECT_ROOT.resolve("fixtures/stored").normalize();

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(STORED)) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.matches("\\d+\\.\\d+\\.\\d+(\\+\\w+)?"))
                    .sorted()
                    .map(Release::new)
                    .toList();
        }
    }

    Path file(String name) {
        return STORED.resolve(version).resolve(name);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    /** A copy of its project, since some commands write. */
    Cli project() throws IOException {
        Cli copy = Cli.inScratchFolder();
        Path project = file("project");
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy.write(project.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return copy;
    }
}
