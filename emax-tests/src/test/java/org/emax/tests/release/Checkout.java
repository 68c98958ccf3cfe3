package org.emax.tests.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The artifacts of this checkout, and the API in them. */
final class Checkout {
    private static final List<String> UNPUBLISHED = List.of("emax-bench", "emax-dist", "emax-tests");

    /** These types cannot be loaded here. The application in emax-spark's tests is compiled against all of them. */
    private static final String NEEDS_SPARK = "org.emax.spark.";

    private static final Pattern API_SOURCE = Pattern.compile("(?!org\\.emax\\.lp\\.|.*\\.internal\\.)[\\w.]+\\.java");
    private static final Pattern MODULE_NAME = Pattern.compile("<module\\.name>(.*)</module\\.name>");
    private static final Pattern DEPENDENCY = Pattern.compile(
            "<dependency>\\s*<groupId>org\\.emax</groupId>\\s*<artifactId>(.*)</artifactId>(?!\\s*<scope>test)");

    private Checkout() {}

    /** Returns the source file of each top-level type in a package of the API, by the type's name. */
    static Map<String, Path> apiSources() throws IOException {
        Map<String, Path> sources = new TreeMap<>();
        for (Path artifact : artifacts()) {
            sources.putAll(apiSources(artifact));
        }
        return sources;
    }

    /** Describes every artifact, and those of its types whose names are wanted. */
    static Promises api(Predicate<String> wanted) throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        List<String> closed = new ArrayList<>();
        for (Map.Entry<String, Path> source : apiSources().entrySet()) {
            if (wanted.test(source.getKey()) && !source.getKey().startsWith(NEEDS_SPARK)) {
                types.add(Class.forName(source.getKey(), false, Checkout.class.getClassLoader()));
                closed.addAll(closedTypes(source.getKey(), Files.readString(source.getValue())));
            }
        }
        Promises promises = TypePromises.of(types, closed);
        for (Path artifact : artifacts()) {
            String name = artifact.getFileName().toString();
            String pom = Files.readString(artifact.resolve("pom.xml"));
            promises.add(name, found(MODULE_NAME, pom, "is the module "));
            promises.add(name, found(DEPENDENCY, pom, "brings "));
            apiSources(artifact).keySet().stream()
                    .filter(promises.subjects()::contains)
                    .forEach(type -> promises.add(type, List.of("comes with " + name)));
        }
        return promises;
    }

    /** Returns the interfaces of a source file whose Javadoc reserves the right to add methods. */
    private static List<String> closedTypes(String outermost, String source) {
        return Pattern.compile("(?s)Only[\\s*]+emax[\\s*]+implements.*?\\*/[^{]*?\\binterface (\\w+)")
                .matcher(source)
                .results()
                .map(match -> outermost.endsWith("." + match.group(1)) ? outermost : outermost + "$" + match.group(1))
                .toList();
    }

    private static List<String> found(Pattern pattern, String text, String prefix) {
        return pattern.matcher(text)
                .results()
                .map(match -> prefix + match.group(1))
                .toList();
    }

    private static Map<String, Path> apiSources(Path artifact) throws IOException {
        Map<String, Path> sources = new TreeMap<>();
        Path root = artifact.resolve("src/main/java");
        try (Stream<Path> files = Files.walk(artifact)) {
            files.filter(file -> file.startsWith(root)).forEach(file -> {
                String name = root.relativize(file).toString().replace(File.separatorChar, '.');
                if (API_SOURCE.matcher(name).matches()) {
                    sources.put(name.replaceFirst("\\.java$", ""), file);
                }
            });
        }
        return sources;
    }

    private static List<Path> artifacts() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(".."))) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .filter(folder -> !UNPUBLISHED.contains(folder.getFileName().toString()))
                    .toList();
        }
    }
}
