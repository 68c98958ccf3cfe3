package org.emax.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A real process, with its output in files. */
record Child(Process process, Path out, Path err) implements AutoCloseable {
    static Child start(Path folder, Map<String, String> environment, List<?> command) throws IOException {
        Path logs = Files.createTempDirectory(folder, "logs");
        ProcessBuilder builder = new ProcessBuilder(
                        command.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(logs.resolve("out").toFile())
                .redirectError(logs.resolve("err").toFile());
        builder.environment().putAll(environment);
        return new Child(builder.start(), logs.resolve("out"), logs.resolve("err"));
    }

    /** Waits until standard error holds this text, or the process ends. */
    void awaitMessage(String text) throws IOException, InterruptedException {
        while (process.isAlive() && !Files.readString(err).contains(text)) {
            Thread.sleep(20);
        }
    }

    Outcome outcome() throws IOException, InterruptedException {
        return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
