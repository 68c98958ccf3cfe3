package org.emax.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emax.api.Plugin;
import org.emax.api.input.ProblemType;
import org.emax.api.lp.LpBackend;
import org.emax.api.support.Internal;
import org.emax.core.Emax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = importProduct();

    private static JavaClasses importProduct() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        String tests = ArchitectureTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return new ClassFileImporter()
                .withImportOption(location -> !location.contains(tests))
                .importPackages("org.emax");
    }

    @ParameterizedTest
    @CsvSource({
        "api,                 ",
        "engine,              org.emax.api com.sun.management org.apache.commons.text",
        "io,                  org.emax.api org.emax.engine org.emax.core.input com.fasterxml.jackson org.apache.commons org.dhatim org.locationtech.jts",
        "core.input,          org.emax.api org.emax.io",
        "core,                org.emax.api org.emax.engine org.emax.io com.google.inject jakarta com.fasterxml.jackson org.apache.commons.statistics",
        "lp.natives,          org.emax.api com.sun",
        "lp.scip,             org.emax.api org.emax.lp.natives com.sun.jna",
        "lp.highs,            org.emax.api org.emax.lp.natives com.sun.jna",
        "problems.network,    org.emax.api org.jgrapht",
        "problems.clustering, org.emax.api",
        "problems.model,      org.emax.api com.fasterxml.jackson org.apache.commons.statistics",
        "files,               org.emax.api org.apache.commons.compress com.fasterxml.aalto org.locationtech com.esri com.fasterxml.jackson mil.nga org.sqlite",
        "hazards,             org.emax.api org.emax.core org.emax.io.support org.locationtech.jts",
        "report,              org.emax.api org.emax.core org.emax.io.support org.jgrapht com.fasterxml.jackson",
        "cli,                 org.emax.api org.emax.core org.emax.io.support org.emax.hazards org.emax.report picocli",
        "testkit,             org.emax.api org.emax.core org.junit org.assertj org.locationtech.jts"
    })
    void aModuleUsesOnlyWhatItMay(String module, String others) {
        String[] allowed = Stream.of(
                        ("java javax org.jspecify org.emax." + module + " " + (others == null ? "" : others))
                                .split(" "))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("org.emax." + module + "..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problems", "files", "hazards", "lp", "report", "cli", "testkit"})
    void pluginsAndAddOnsUseOnlyThePublicApi(String module) {
        noClasses()
                .that()
                .resideInAPackage("org.emax." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.emax.api..internal..",
                        "org.emax.engine..",
                        "org.emax.io.internal..",
                        "org.emax.core..internal..")
                .check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFile() {
        noClasses()
                .that()
                .resideInAPackage("org.emax.engine..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.nio.file..", "java.net..", "org.emax.api.input..")
                        .or(nameMatching("java\\.io\\.(?!Serializable$).*")))
                .check(PRODUCT);
    }

    /** Reading lays views over a problem, and an export writes the extensive form. Neither starts a solve. */
    @Test
    void theFilesSolveNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("org.emax.io..", "org.emax.core.input..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "org.emax.engine.internal.auto..",
                                "org.emax.engine.internal.scenario..",
                                "org.emax.engine.internal.lp..")
                        .or(nameMatching("org\\.emax\\..*\\.(Solver|Run|ExtensiveMethod|LpBackend)")))
                .check(PRODUCT);
    }

    /** The module path refuses a package that lies in two jars. */
    @Test
    void noPackageIsSplitBetweenModules() throws IOException {
        List<Path> packages = new ArrayList<>();
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(Path.of(".."), "emax-*")) {
            for (Path module : modules) {
                Path sources = module.resolve("src/main/java");
                if (Files.isDirectory(sources)) {
                    try (Stream<Path> files = Files.walk(sources)) {
                        files.filter(Files::isRegularFile)
                                .map(file -> sources.relativize(file.getParent()))
                                .distinct()
                                .forEach(packages::add);
                    }
                }
            }
        }
        assertThat(packages).contains(Path.of("org/emax/core/input")).doesNotHaveDuplicates();
    }

    @Test
    void theToolkitIsTestedThroughThePublicApiAlone() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.emax..internal..")
                .check(new ClassFileImporter().importPackages("org.emax.tests.toolkit"));
    }

    /** Reading the sources catches what class files lose or hide: comments, constants and resources. */
    @ParameterizedTest
    @ValueSource(strings = {"emax-engine", "emax-io", "emax-core", "emax-cli", "emax-report"})
    void theGenericModulesNameNoProblemAndNoSolver(String module) throws IOException {
        Pattern names = namesOfProblemsAndSolvers();
        assertThat(List.of("\"steiner-tree\"", "new KCenter(", "min cut", "ScipBackend", "by HiGHS."))
                .allMatch(names.asPredicate());
        try (Stream<Path> walk = Files.walk(Path.of("..", module, "src", "main"))) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            List<String> mentions = new ArrayList<>();
            for (Path file : files) {
                Files.readAllLines(file).stream()
                        .filter(names.asPredicate())
                        .forEach(line -> mentions.add(file + ": " + line));
            }
            assertThat(files).isNotEmpty();
            assertThat(mentions).isEmpty();
        }
    }

    private static Pattern namesOfProblemsAndSolvers() {
        Emax emax = Emax.create();
        String names = Stream.of(
                        emax.problems().stream().map(ProblemType::name),
                        emax.backends().stream().map(LpBackend::name),
                        Stream.of("steiner", "soplex"))
                .flatMap(stream -> stream)
                // Stock is also the API's word for what a shelf holds, so only the quoted name counts.
                .map(name -> name.equals("stock") ? "\"stock\"" : name.replace("-", "[- _]?"))
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?:(?<![A-Za-z])|(?=[A-Z]))(?i:" + names + ")(?![a-z])");
    }

    @Test
    void noPublicSignatureHoldsAnInternalType() {
        List<JavaClass> api = PRODUCT.stream().filter(ArchitectureTest::isApi).toList();
        assertThat(api).extracting(JavaClass::getName).contains(Emax.class.getName(), Plugin.class.getName());
        assertThat(api.stream()
                        .flatMap(type -> signatures(type)
                                .flatMap(used -> used.getAllInvolvedRawTypes().stream())
                                .filter(used -> isInternal(used)
                                        || used.getPackageName().startsWith("com.google"))
                                .map(used -> type.getName() + " shows " + used.getName())))
                .isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("org\\.emax\\.(.*\\.internal|.*\\.support|lp)(\\..*)?");
    }

    private static boolean isApi(JavaClass type) {
        return !isInternal(type)
                && isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static Stream<JavaType> signatures(JavaClass type) {
        List<JavaType> used = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(used::add);
        used.addAll(type.getTypeParameters());
        for (JavaMember member : type.getMembers()) {
            boolean isPromised = isVisible(member.getModifiers()) && !member.isAnnotatedWith(Internal.class);
            if (isPromised && member instanceof JavaField field) {
                used.add(field.getType());
            } else if (isPromised && member instanceof JavaCodeUnit code) {
                used.add(code.getReturnType());
                used.addAll(code.getParameterTypes());
                used.addAll(code.getExceptionTypes());
            }
        }
        return used.stream();
    }
}
