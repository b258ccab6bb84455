package dev.manifestlint.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.engine.rule.Subjects;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "dev.manifestlint";

    /** Neither the tests nor the classes that the DRL compiles to. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(place -> !place.contains("test-classes") && !place.contains("manifestlint/rules/"))
            .importPackages(ROOT);

    /** The table in the design, top row first. A name stands for the packages under it too, unless they have their own. */
    private static final List<List<String>> ROWS = rowsOfTheDesign();

    private static List<List<String>> rowsOfTheDesign() {
        String design = new Cli(Cli.PROJECT_ROOT).read("docs/design.md");
        return design.substring(design.indexOf("| Packages |"))
                .lines()
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> Pattern.compile("`([a-zA-Z.]+)`")
                        .matcher(line.substring(0, line.indexOf('|', 1)))
                        .results()
                        .map(name -> name.group(1))
                        .toList())
                .toList();
    }

    /** The longest name in the table that covers a class. */
    private static String entryOf(JavaClass type) {
        String name = type.getName().substring(ROOT.length() + 1).replaceFirst("\\$.*", "") + ".";
        return ROWS.stream()
                .flatMap(List::stream)
                .filter(entry -> name.startsWith(entry + "."))
                .max(Comparator.comparing(String::length))
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no row of docs/design.md"));
    }

    private static int rowOf(String entry) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(entry))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> dependencies(BiPredicate<String, String> forbidden) {
        return PRODUCT.stream()
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(each -> each.getTargetClass().getName().startsWith(ROOT))
                .filter(each -> forbidden.test(entryOf(each.getOriginClass()), entryOf(each.getTargetClass())))
                .map(Dependency::getDescription)
                .toList();
    }

    @Test
    void aPackageImportsOnlyFromTheRowsAboveIt() {
        assertThat(dependencies((from, to) -> rowOf(to) > rowOf(from))).isEmpty();
    }

    @Test
    void noFeatureImportsAnother() {
        int features = rowOf("feature.fix");
        assertThat(dependencies((from, to) -> rowOf(from) == features && rowOf(to) == features && !from.equals(to)))
                .isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void reportersSeeOnlyResults() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".report..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".engine.project..", ROOT + ".engine.vfs..", ROOT + ".engine.input..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Workspace.class, Snapshot.class, Analysis.class, RuleBook.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheAnalysisRunsRules() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".engine..", ROOT + ".feature..")
                .and()
                .resideOutsideOfPackages(ROOT + ".engine.rule", ROOT + ".engine.analysis")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(RuleBook.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheFileTreesTouchFiles() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".engine.vfs..", ROOT + ".cli..", ROOT + ".build")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.io\\.(File|File(In|Out)putStream|File(Reader|Writer)|RandomAccessFile)"
                                + "|java\\.nio\\.file\\.(Files|FileSystems|WatchService)|java\\.nio\\.channels\\.FileChannel"
                                + "|java\\.util\\.zip\\.ZipFile|java\\.lang\\.ProcessBuilder|org\\.apache\\.commons\\.io\\.FileUtils")
                .orShould()
                .callMethod(Path.class, "toRealPath", LinkOption[].class)
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysInOneLineWhatItIsFor() throws IOException {
        Set<String> described = new TreeSet<>();
        for (Path file : productSources()) {
            if (file.endsWith("package-info.java")) {
                Matcher info = Pattern.compile("/\\*\\* .{10,} \\*/\\R@NullMarked\\Rpackage ([\\w.]+);")
                        .matcher(Files.readString(file));
                described.add(info.lookingAt() ? info.group(1) : "");
            }
        }
        assertThat(described)
                .containsAll(PRODUCT.stream().map(JavaClass::getPackageName).toList());
    }

    @Test
    void javaNeverReportsAFinding() {
        noClasses()
                .should()
                .callMethod(Report.class, "at", Span.class, String.class, Object[].class)
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".engine.rule")
                .and()
                .doNotBelongToAnyOf(Finding.class)
                .should()
                .callConstructorWhere(targetOwner(equivalentTo(Finding.class)))
                .check(PRODUCT);
    }

    @Test
    void onlyTheRuleEngineAndTheBaselineTakeNamesFromText() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".engine.rule")
                .and()
                .doNotBelongToAnyOf(Baseline.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Subjects.class)
                .check(PRODUCT);
    }

    /** Looks in string literals for the id of any rule, and for a category used as a prefix. */
    @Test
    void javaNeverNamesARule() throws IOException {
        Pattern naming = Pattern.compile(RuleCatalog.builtIn().all().stream()
                .map(rule -> "\"[^\"]*" + rule.id() + "|\"" + rule.category() + "/")
                .collect(Collectors.joining("|")));
        List<String> found = new ArrayList<>();
        for (Path file : productSources()) {
            // The training run's toy project has a configuration, which names a rule as a user would.
            if (file.endsWith("CdsTrainingRun.java")) {
                continue;
            }
            Files.readAllLines(file).stream()
                    .filter(line -> line.contains("/") && naming.matcher(line).find())
                    .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
        }
        assertThat(found).isEmpty();
    }

    @Test
    void everyTraitIsOnSomeRule() {
        assertThat(RuleCatalog.builtIn().all().stream().flatMap(rule -> rule.traits().stream()))
                .contains(RuleTrait.values());
    }

    private static List<Path> productSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("engine", "rules", "features", "reporters", "cli")) {
            try (Stream<Path> files = Files.walk(Cli.PROJECT_ROOT.resolve(module + "/src/main/java"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources;
    }

    @ParameterizedTest
    @CsvSource({
        "org.drools.., engine.rule, build",
        "org.kie.., engine.rule, build",
        "org.eclipse.jgit.., engine.vfs, engine.vfs.git",
        "picocli.., cli, report",
        "de.jcup.., report.sarif, report.sarif"
    })
    void eachFrameworkStaysInItsPackages(String framework, String home, String other) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "." + home, ROOT + "." + other)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(PRODUCT);
    }
}
