package dev.manifestlint.rules;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One case of {@code fixtures/cases}, whose README gives the format. */
public record Fixture(
        String title, String options, List<Dialect> dialects, Map<String, String> files, List<Marker> markers) {
    private static final List<Dialect> COLUMNS = List.of(Dialect.V2021, Dialect.ANY, Dialect.CURRENT);

    public record Marker(String path, int line, List<String> levels, String rule, List<String> words) {
        /** A dash where the dialect is not to report it. */
        public String levelIn(Dialect dialect) {
            return levels.get(levels.size() == 1 ? 0 : COLUMNS.indexOf(dialect));
        }
    }

    public static List<Fixture> all() throws IOException {
        List<Fixture> fixtures = new ArrayList<>();
        try (Stream<Path> files = Files.list(Scratch.PROJECT_ROOT.resolve("fixtures/cases"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".txt"))
                    .sorted()
                    .toList()) {
                String[] cases = Files.readString(file).split("(?m)^### ", -1);
                Arrays.stream(cases).skip(1).forEach(text -> fixtures.add(parse(file.getFileName() + ": " + text)));
            }
        }
        return fixtures;
    }

    private static Fixture parse(String text) {
        String[] parts = text.split("(?m)^>>> ", -1);
        List<String> head = parts[0].lines().toList();
        List<Dialect> dialects = Tables.words(setting(head, "dialects: ", "any")).stream()
                .map(id -> Dialect.byId(id).orElseThrow())
                .toList();
        Fixture fixture = new Fixture(
                head.get(0), setting(head, "options: ", ""), dialects, new LinkedHashMap<>(), new ArrayList<>());
        Arrays.stream(parts)
                .skip(1)
                .forEach(part -> fixture.addFile(part.stripTrailing().lines().toList()));
        return fixture;
    }

    private static String setting(List<String> head, String prefix, String otherwise) {
        return head.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .findFirst()
                .orElse(otherwise);
    }

    private void addFile(List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int number = 1; number < lines.size(); number++) {
            String[] pieces = lines.get(number).split(" *//~ ", -1);
            text.append(pieces[0]).append('\n');
            for (int i = 1; i < pieces.length; i++) {
                List<String> words = Tables.words(pieces[i]);
                markers.add(new Marker(
                        lines.get(0),
                        number,
                        List.of(words.get(0).split("/", -1)),
                        words.get(1),
                        words.subList(2, words.size())));
            }
        }
        files.put(lines.get(0), text.toString());
    }

    public Scratch writeUnder(Path folder) {
        Scratch project = new Scratch(folder);
        files.forEach(project::write);
        return project;
    }

    @Override
    public String toString() {
        return title;
    }
}
