package org.emax.dist;

import java.util.stream.Stream;
import java.util.regex.Pattern;
import java.nio.file.FileSystems;
import java.nio.file.FileSystem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    private static final Path ARCHIVE = Path.of(System.getProperty("archive"));
    private static final String NAME = ARCHIVE.getFileName().toString().replace(".zip", "");

    /** The modules of a small JRE: no compiler and no desktop. */
    private static final String RUNTIME =
            "--limit-modules java.logging,java.xml,java.sql,jdk.management,jdk.unsupported";

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void solvesAnExampleWithEachBundledBackendThroughALink() throws Exception {
        run(javaTool("jar"), "xf", ARCHIVE.toString());
        Path home = Files.move(folder.resolve(NAME), folder.resolve("with a space"));
        Path link = Files.createSymbolicLink(folder.resolve("emax"), folder.relativize(home.resolve("bin/emax")));
        String example = home.resolve("examples/relief-depots.json").toString();
        for (String backend : List.of("scip", "highs")) {
            assertThat(run("sh", link.toString(), "solve", example, "--gap", "0", "--backend", backend, "--json"))
                    .containsPattern("\"status\"\\s*:\\s*\"optimal\"")
                    .containsPattern("\"backend\"\\s*:\\s*\"" + backend);
        }
    }

    @Test
    void holdsThreeLibrariesForEachOfFivePlatforms() throws IOException {
        try (JarFile solvers = new JarFile(ARCHIVE.resolveSibling(NAME.replace("emax", "emax-dist") + ".jar")
                .toFile())) {
            assertThat(solvers.stream().map(JarEntry::getName).filter(name -> name.matches("ortools-.*/.+")))
                    .hasSize(15);
        }
    }

    @Test
    void listsEveryLibraryWithALicenceWhoseTextItHolds() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ARCHIVE);
                Stream<Path> jars = Files.list(zip.getPath(NAME, "lib"))) {
            Path licences = zip.getPath(NAME, "licences");
            String notices = Files.readString(licences.resolve("LIBRARIES.txt"))
                    + Files.readString(licences.resolve("SOLVERS.txt"));
            assertThat(jars.map(jar -> jar.getFileName().toString()).filter(jar -> jar.matches("(?!emax-).*\\.jar")))
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(notices).contains(":" + jar.replaceFirst("-\\d.*", "") + ":"));
            Pattern licence = Pattern.compile("\\(([\\w.-]+)\\)");
            assertThat(notices.lines().filter(line -> line.matches(" +\\((?!Public Domain).*")))
                    .isNotEmpty()
                    .allMatch(line -> licence.matcher(line)
                            .results()
                            .anyMatch(id -> Files.exists(licences.resolve(id.group(1) + ".txt"))));
        }
    }

    @Test
    void namesTheCopyrightOfEveryLibraryAndHoldsNothingOfSpark() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ARCHIVE);
                Stream<Path> files = Files.list(zip.getPath(NAME, "lib"))) {
            List<String> jars = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
            String holders = Files.readString(zip.getPath(NAME, "licences/COPYRIGHTS.txt"));
            assertThat(jars)
                    .noneMatch(jar -> jar.matches(".*(spark|scala|hadoop).*"))
                    .filteredOn(jar -> !jar.startsWith("emax-"))
                    .allSatisfy(jar -> assertThat(holders).contains("\n" + jar.replaceFirst("-\\d.*", "") + ": "));
            assertThat(Files.readString(zip.getPath(NAME, "licences/EPSG.txt"))).contains("EPSG dataset terms of use");
        }
    }

    @Test
    void holdsTheJavadocOfTheApiAlone() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ARCHIVE)) {
            Path api = zip.getPath(NAME, "docs/api/org/emax");
            assertThat(List.of("api/input/Field.html", "core/Emax.html", "problems/network/Network.html", "testkit/ProblemContract.html"))
                    .allMatch(page -> Files.exists(api.resolve(page)));
            assertThat(api.resolve("core/internal")).doesNotExist();
        }
    }

    private String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EMAX_CACHE", folder.resolve("cache").toString());
        builder.environment().put("EMAX_OPTS", RUNTIME);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static String javaTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
