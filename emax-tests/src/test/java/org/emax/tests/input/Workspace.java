package org.emax.tests.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.emax.api.InvalidInputException;
import org.emax.core.Emax;
import org.emax.core.input.Instance;
import org.emax.core.input.ReadOptions;
import org.junit.jupiter.api.io.TempDir;

/** Puts text in files, reads it as a user would, and keeps the notes. */
abstract class Workspace {
    static final Emax EMAX = Emax.create();
    static final ObjectMapper JSON = new ObjectMapper();
    static final Path SEEDS = Path.of("src/test/resources/org/emax/tests/input");

    final List<String> notes = new ArrayList<>();
    final ReadOptions options = ReadOptions.defaults().withNotes(notes::add);

    @TempDir
    Path folder;

    static String seed(String name) {
        try {
            return Files.readString(SEEDS.resolve(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path file(String name, String content) {
        return file(name, content.getBytes(UTF_8));
    }

    Instance read(String content) {
        return EMAX.read(file("input", content), options);
    }

    /** Reads tables given as name, content, name, content. */
    Instance tables(String problem, ReadOptions chosen, String... namesAndContents) {
        Map<String, Path> paths = new LinkedHashMap<>();
        for (int index = 0; index < namesAndContents.length; index += 2) {
            paths.put(namesAndContents[index], file(namesAndContents[index] + ".csv", namesAndContents[index + 1]));
        }
        return EMAX.readTables(problem, paths, chosen);
    }

    static String text(Instance instance) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            instance.writeJson(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out.toString(UTF_8);
    }

    /** Returns all that an instance holds but its name. */
    static JsonNode content(Instance instance) {
        return ((ObjectNode) json(text(instance))).without("name");
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Double> numbers(Instance instance, String table, String key) {
        return content(instance).get(table).findValues(key).stream()
                .map(value -> value.isNull() ? Double.POSITIVE_INFINITY : value.asDouble())
                .toList();
    }

    static void assertRefused(Supplier<Instance> reading, String... words) {
        assertThat(refusal(reading).getMessage()).contains(words);
    }

    static InvalidInputException refusal(Supplier<Instance> reading) {
        return assertThrows(InvalidInputException.class, () -> reading.get().problem());
    }

    void assertNoted(String... words) {
        assertThat(String.join("\n", notes)).contains(words);
    }
}
